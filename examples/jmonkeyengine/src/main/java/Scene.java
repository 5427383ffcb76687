import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.app.state.ScreenshotAppState;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import com.jme3.system.AppSettings;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Image;
import dev.frisket.canvas.Origin;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Sampling;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.Svg;
import dev.frisket.text.Font;
import java.nio.ByteBuffer;

/**
 * A jMonkeyEngine scene with a vector HUD. Given a PNG to write, it takes a screenshot and ends.
 */
public final class Scene extends SimpleApplication {
  private static final int TEXELS = 8;
  private static final Paint WHITE = Paint.color(0xFFFFFFFF);
  private static final Font FONT = Font.of("sans-serif", 20);

  private final Svg compass = Svg.load(Scene.class.getResourceAsStream("compass.svg"));
  private final Texture2D planks = newPlanks();
  private final Geometry crate = new Geometry("crate", new Box(1.6f, 1.6f, 1.6f));
  private final ScreenshotAppState screenshot;
  private int frame;

  private Scene(ScreenshotAppState screenshot) {
    super(new AppState[0]);
    this.screenshot = screenshot;
  }

  public static void main(String[] args) {
    var settings = new AppSettings(true);
    settings.setTitle("Frisket in jMonkeyEngine");
    settings.setResolution(640, 360);
    settings.setResizable(true);
    settings.setAudioRenderer(null);
    settings.setRenderer(AppSettings.LWJGL_OPENGL33);
    var scene = new Scene(args.length > 0 ? screenshotTo(args[0]) : null);
    scene.setSettings(settings);
    scene.setShowSettings(false);
    scene.setPauseOnLostFocus(false);
    scene.start();
  }

  @Override
  public void simpleInitApp() {
    var material = new Material(assetManager, "Common/MatDefs/Light/Lighting.j3md");
    material.setTexture("DiffuseMap", planks);
    crate.setMaterial(material);
    crate.rotate(0.5f, 0.6f, 0);
    rootNode.attachChild(crate);
    rootNode.addLight(new DirectionalLight(new Vector3f(-0.3f, -0.5f, -1).normalizeLocal()));
    viewPort.setBackgroundColor(new ColorRGBA().setAsSrgb(0.1f, 0.2f, 0.3f, 1));

    guiViewPort.addProcessor(new VectorOverlay(this::drawHud));
    if (screenshot != null) {
      stateManager.attach(screenshot);
    }
  }

  @Override
  public void simpleUpdate(float seconds) {
    crate.rotate(0, 0.01f, 0);
    frame++;
    if (screenshot != null && frame == 5) {
      screenshot.takeScreenshot();
    } else if (screenshot != null && frame == 6) {
      stop();
    }
  }

  private void drawHud(Canvas canvas) {
    double x = cam.getWidth() / 2.0;
    double y = cam.getHeight() / 2.0;
    Stroke sight = Stroke.of(4).withDash(Dash.of(47, 47).withOffset(frame));
    canvas.stroke(VectorPath.circle(x, y, 60), sight, Paint.color(0xFF6BE675));

    canvas.fill(VectorPath.roundRect(16, 16, 210, 72, 12), Paint.color(0xFF10182C));
    // The engine has uploaded the texture by now, since the crate shows it.
    Image texture =
        Image.ofTexture(planks.getImage().getId(), TEXELS, TEXELS).withOrigin(Origin.BOTTOM_LEFT);
    canvas.draw(texture, new Rect(28, 28, 48, 48), Sampling.NEAREST);
    canvas.fillText("Crate, 12 m", 86, 59, FONT, WHITE);

    canvas.translate(2 * x - 64, 64);
    canvas.rotate(frame / 100.0);
    compass.draw(canvas, new Rect(-48, -48, 96, 96));
  }

  /** Planks of two browns, with a blue one at the top. */
  private static Texture2D newPlanks() {
    ByteBuffer texels = BufferUtils.createByteBuffer(4 * TEXELS * TEXELS);
    for (int i = 0; i < TEXELS * TEXELS; i++) {
      int row = i / TEXELS;
      int rgb = row == TEXELS - 1 ? 0x3388CC : row % 2 == 0 ? 0xC8924A : 0x9A6830;
      texels.put((byte) (rgb >> 16)).put((byte) (rgb >> 8)).put((byte) rgb).put((byte) 0xFF);
    }
    var format = com.jme3.texture.Image.Format.RGBA8;
    var texture =
        new Texture2D(
            new com.jme3.texture.Image(format, TEXELS, TEXELS, texels.flip(), ColorSpace.sRGB));
    texture.setMagFilter(Texture2D.MagFilter.Nearest);
    return texture;
  }

  private static ScreenshotAppState screenshotTo(String png) {
    var state = new ScreenshotAppState("", png.replaceFirst("\\.png$", ""));
    state.setIsNumbered(false);
    return state;
  }
}
