import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration.GLEmulation;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Image;
import dev.frisket.canvas.Origin;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.HostFramebuffer;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import dev.frisket.svg.Svg;
import dev.frisket.text.Font;
import java.util.zip.Deflater;

/** A libGDX game with a vector HUD. Given a PNG to write, it takes a screenshot and ends. */
public final class Game extends ApplicationAdapter {
  private static final Paint WHITE = Paint.color(0xFFFFFFFF);
  private static final Font FONT = Font.of("sans-serif", 22);

  private final String screenshot;
  private SpriteBatch sprites;
  private Texture gem;
  private int frame;

  private Renderer renderer;
  private Surface hud;
  private Svg heart;
  private Image gemImage;

  private Game(String screenshot) {
    this.screenshot = screenshot;
  }

  public static void main(String[] args) {
    var config = new Lwjgl3ApplicationConfiguration();
    config.setTitle("Frisket in libGDX");
    config.setWindowedMode(640, 360);
    config.disableAudio(true);
    // macOS has OpenGL 3.3 only as a core profile, for which libGDX's shaders need these lines.
    config.setOpenGLEmulation(GLEmulation.GL30, 3, 3);
    ShaderProgram.prependVertexCode = "#version 330\n#define attribute in\n#define varying out\n";
    ShaderProgram.prependFragmentCode =
        """
        #version 330
        #define varying in
        #define texture2D texture
        #define gl_FragColor fragment
        out vec4 fragment;
        """;
    new Lwjgl3Application(new Game(args.length > 0 ? args[0] : null), config);
  }

  @Override
  public void create() {
    sprites = new SpriteBatch();
    gem = newGem();

    renderer = Renderer.create();
    heart = Svg.load(Gdx.files.classpath("heart.svg").readBytes());
    // libGDX's textures have their top in row 0, and straight alpha.
    gemImage =
        Image.ofTexture(gem.getTextureObjectHandle(), gem.getWidth(), gem.getHeight())
            .withOrigin(Origin.TOP_LEFT)
            .withPremultiplied(false);
  }

  @Override
  public void resize(int width, int height) {
    sprites.getProjectionMatrix().setToOrtho2D(0, 0, width, height);

    if (hud != null) {
      hud.close();
    }
    int pixels = Gdx.graphics.getBackBufferWidth();
    var window = HostFramebuffer.of(0, pixels, Gdx.graphics.getBackBufferHeight());
    hud = renderer.newSurface(window.withPixelRatio(width > 0 ? (double) pixels / width : 1));
  }

  @Override
  public void render() {
    ScreenUtils.clear(0.1f, 0.2f, 0.3f, 1);
    sprites.begin();
    for (int i = 0; i < 9; i++) {
      float y = 130 + 110 * (float) Math.sin(0.8 * i + frame / 40.0);
      sprites.draw(gem, 16 + 68 * i, y, 64, 64);
    }
    sprites.end();

    hud.draw(this::drawHud);

    if (++frame == 5 && screenshot != null) {
      Pixmap pixels = Pixmap.createFromFrameBuffer(0, 0, hud.width(), hud.height());
      PixmapIO.writePNG(Gdx.files.absolute(screenshot), pixels, Deflater.DEFAULT_COMPRESSION, true);
      Gdx.app.exit();
    }
  }

  private void drawHud(Canvas canvas) {
    VectorPath panel = VectorPath.roundRect(16, 16, 300, 96, 16);
    canvas.fill(panel, Paint.color(0xC0101018));
    canvas.stroke(panel, Stroke.of(2), WHITE);
    for (int life = 0; life < 3; life++) {
      heart.draw(canvas, new Rect(30 + 42 * life, 28, 40, 40));
    }
    canvas.draw(gemImage, new Rect(180, 28, 40, 40));
    canvas.fillText("× " + (12 + frame / 60), 228, 56, FONT, WHITE);
    canvas.fill(VectorPath.roundRect(32, 82, 268, 14, 7), WHITE.faded(0.25));
    canvas.fill(VectorPath.roundRect(32, 82, 200 - frame % 160, 14, 7), Paint.color(0xFF6BE675));
  }

  @Override
  public void dispose() {
    renderer.close();
    gem.dispose();
    sprites.dispose();
  }

  private static Texture newGem() {
    var pixmap = new Pixmap(64, 64, Pixmap.Format.RGBA8888);
    pixmap.setColor(0xFFD166FF);
    pixmap.fillTriangle(32, 2, 4, 28, 60, 28);
    pixmap.setColor(0xE08A1EFF);
    pixmap.fillTriangle(4, 28, 60, 28, 32, 62);
    var texture = new Texture(pixmap);
    pixmap.dispose();
    return texture;
  }
}
