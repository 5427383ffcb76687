import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_BACKSPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DELETE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_END;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_HOME;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_ALT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SUPER;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_FORWARD_COMPAT;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.GLFW_RESIZABLE;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwGetCursorPos;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwGetMouseButton;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwSetCharCallback;
import static org.lwjgl.glfw.GLFW.glfwSetCursorPosCallback;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetMouseButtonCallback;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWaitEvents;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Caret;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Paragraph;
import dev.frisket.canvas.TextStyle;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.HostFramebuffer;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import dev.frisket.text.Font;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Platform;

/**
 * An editable text field in a GLFW window: type, select with the mouse or with Shift, and move with
 * the arrow keys, by words with Control or Alt. Given a PNG file as its argument, it makes some
 * edits itself and writes the result there. On macOS, start Java with -XstartOnFirstThread.
 */
public final class TextField {
  private static final int WIDTH = 480;
  private static final int HEIGHT = 320;
  private static final Rect INSIDE = new Rect(40, 40, WIDTH - 80, HEIGHT - 80);
  private static final VectorPath FRAME = VectorPath.roundRect(24, 24, WIDTH - 48, HEIGHT - 48, 10);
  private static final Paint ACCENT = Paint.color(0xFF2F5FE0);
  private static final TextStyle PLAIN =
      TextStyle.of(Font.of("sans-serif", 24), Paint.color(0xFF1E2233));
  private static final TextStyle TAG = PLAIN.withPaint(ACCENT).withUnderline(true);
  private static final Pattern TAGS = Pattern.compile("#\\p{L}+");

  private Paragraph paragraph = layOut("");

  // The selection runs from the anchor to the caret.
  private int anchor;
  private Caret caret = paragraph.caretAt(0);

  private TextField() {}

  public static void main(String[] args) throws IOException {
    var field = new TextField();
    // Escapes, because Java 17 reads a source file in the system's encoding.
    field.type(
        "An efficient office, \u0645\u0631\u062D\u0628\u0627 \u0628\u0627\u0644\u0639\u0627\u0644\u0645,"
            + " and a smile \uD83D\uDE00 all share one #paragraph.");
    long window = openWindow();
    field.listenTo(window);
    int[] width = {0};
    int[] height = {0};
    glfwGetFramebufferSize(window, width, height);
    try (var renderer = Renderer.create()) {
      Surface surface = renderer.newSurface(HostFramebuffer.of(0, width[0], height[0]));
      if (args.length > 0) {
        field.rehearse();
        field.show(surface);
        surface.readPixels().writePng(Path.of(args[0]));
      }
      while (args.length == 0 && !glfwWindowShouldClose(window)) {
        field.show(surface);
        glfwSwapBuffers(window);
        glfwWaitEvents();
      }
    }
    glfwTerminate();
  }

  /** Styles the tags in a text, and wraps it. */
  private static Paragraph layOut(String text) {
    Paragraph.Builder runs = Paragraph.builder(PLAIN);
    int done = 0;
    for (Matcher tag = TAGS.matcher(text); tag.find(); done = tag.end()) {
      runs.add(text.substring(done, tag.start())).add(tag.group(), TAG);
    }
    return runs.add(text.substring(done)).build().wrapped(INSIDE.width()).withLineSpacing(1.2);
  }

  private void show(Surface surface) {
    surface.clear(0xFFE9ECF5);
    surface.draw(
        canvas -> {
          canvas.scale(surface.width() / (double) WIDTH);
          canvas.fill(FRAME, Paint.color(0xFFFFFFFF));
          canvas.stroke(FRAME, Stroke.of(2), ACCENT);
          canvas.clip(FRAME);
          canvas.translate(INSIDE.x(), top());
          drawContent(canvas);
        });
  }

  private void drawContent(Canvas canvas) {
    for (Rect selected : paragraph.selection(anchor, caret.offset())) {
      canvas.fill(VectorPath.rect(selected), ACCENT.faded(0.25));
    }
    canvas.draw(paragraph, 0, 0);
    Rect bar = caret.box();
    canvas.fill(VectorPath.rect(bar.x() - 1, bar.y(), 2, bar.height()), ACCENT);
  }

  /** The text scrolls up as far as keeps the caret in sight. */
  private double top() {
    return Math.min(INSIDE.y(), INSIDE.bottom() - caret.box().bottom());
  }

  private void type(String typed) {
    int start = Math.min(anchor, caret.offset());
    int end = Math.max(anchor, caret.offset());
    var text = new StringBuilder(paragraph.text()).replace(start, end, typed);
    paragraph = layOut(text.toString());
    move(paragraph.caretAt(start + typed.length()), false);
  }

  /** Deletes the selection, or if there is none, the text up to an offset. */
  private void delete(int offset) {
    anchor = anchor == caret.offset() ? offset : anchor;
    type("");
  }

  private void move(Caret to, boolean select) {
    caret = to;
    anchor = select ? anchor : to.offset();
  }

  private void point(double x, double y, boolean select) {
    move(paragraph.caretAt(x - INSIDE.x(), y - top()), select);
  }

  private void press(int key, int modifiers) {
    boolean select = (modifiers & GLFW_MOD_SHIFT) != 0;
    boolean byWord = (modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_ALT)) != 0;
    switch (key) {
      case GLFW_KEY_LEFT -> move(byWord ? caret.wordLeft() : caret.left(), select);
      case GLFW_KEY_RIGHT -> move(byWord ? caret.wordRight() : caret.right(), select);
      case GLFW_KEY_UP -> move(caret.up(), select);
      case GLFW_KEY_DOWN -> move(caret.down(), select);
      case GLFW_KEY_HOME -> move(caret.lineStart(), select);
      case GLFW_KEY_END -> move(caret.lineEnd(), select);
      case GLFW_KEY_BACKSPACE -> delete(paragraph.offsetBefore(caret.offset()));
      case GLFW_KEY_DELETE -> delete(paragraph.offsetAfter(caret.offset()));
      case GLFW_KEY_ENTER -> type("\n");
      case GLFW_KEY_A -> {
        if ((modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0) {
          move(paragraph.caretAt(0), false);
          move(paragraph.caretAt(paragraph.text().length()), true);
        }
      }
      default -> {}
    }
  }

  private void listenTo(long window) {
    glfwSetCharCallback(window, (unused, codePoint) -> type(Character.toString(codePoint)));
    glfwSetKeyCallback(
        window,
        (unused, key, scancode, action, modifiers) -> {
          if (action != GLFW_RELEASE) {
            press(key, modifiers);
          }
        });
    glfwSetMouseButtonCallback(
        window,
        (unused, button, action, modifiers) -> {
          if (button == GLFW_MOUSE_BUTTON_LEFT && action == GLFW_PRESS) {
            double[] x = {0};
            double[] y = {0};
            glfwGetCursorPos(window, x, y);
            point(x[0], y[0], (modifiers & GLFW_MOD_SHIFT) != 0);
          }
        });
    glfwSetCursorPosCallback(
        window,
        (unused, x, y) -> {
          if (glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_LEFT) == GLFW_PRESS) {
            point(x, y, true);
          }
        });
  }

  /**
   * Adds a line, takes back an emoji with one key, replaces a word, and drags over both directions.
   */
  private void rehearse() {
    String before = paragraph.text();
    press(GLFW_KEY_ENTER, 0);
    type("Type to #edit this\u263A\uFE0F");
    press(GLFW_KEY_BACKSPACE, 0);
    press(GLFW_KEY_LEFT, GLFW_MOD_CONTROL | GLFW_MOD_SHIFT);
    type("it");
    if (!paragraph.text().equals(before + "\nType to #edit it")) {
      throw new IllegalStateException("the edits went wrong: " + paragraph.text());
    }
    point(INSIDE.x() + 150, INSIDE.y() + 10, false);
    point(INSIDE.x() + 330, INSIDE.y() + 10, true);
  }

  private static long openWindow() {
    // Left to itself, GLFW looks for Wayland first, whose library complains if there is none.
    if (Platform.get() == Platform.LINUX && System.getenv("WAYLAND_DISPLAY") == null) {
      glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
    }
    if (!glfwInit()) {
      throw new IllegalStateException("this example needs a display");
    }
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_RESIZABLE, GLFW_FALSE);
    long window = glfwCreateWindow(WIDTH, HEIGHT, "TextField", 0, 0);
    if (window == 0) {
      throw new IllegalStateException("this example needs OpenGL 3.3");
    }
    glfwMakeContextCurrent(window);
    GL.createCapabilities();
    return window;
  }
}
