package dev.frisket.bench.contender;

import dev.frisket.bench.scene.TextPage;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.jetbrains.skia.Canvas;
import org.jetbrains.skia.Data;
import org.jetbrains.skia.DirectContext;
import org.jetbrains.skia.DirectContext_jvmKt;
import org.jetbrains.skia.Font;
import org.jetbrains.skia.FontHinting;
import org.jetbrains.skia.FontMgr;
import org.jetbrains.skia.GLAssembledInterface;
import org.jetbrains.skia.Paint;
import org.jetbrains.skia.Path;
import org.jetbrains.skia.Picture;
import org.jetbrains.skia.Typeface;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFWAllocateCallback;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryUtil;

/**
 * What Java cannot ask of Skiko, Skia's binding for Kotlin, directly. A method that takes a matrix
 * has a suffix after a hyphen, which no Java source can spell.
 */
public final class Skiko {
  // A constant handle is compiled to a plain call.
  private static final MethodHandle CONCAT =
      handle(Canvas.class, "concat-K5cbt0w", Canvas.class, float[].class);
  private static final MethodHandle DRAW_PICTURE =
      handle(
          Canvas.class,
          "drawPicture-gqNt1-A",
          Canvas.class,
          Picture.class,
          float[].class,
          Paint.class);
  private static final MethodHandle SET_VOLATILE =
      handle(Path.class, "setVolatile", void.class, boolean.class);

  /**
   * Skia's callback for finding a function takes two words and returns one, as this of GLFW's does.
   */
  private static final GLFWAllocateCallback FIND_FUNCTION =
      GLFWAllocateCallback.create(
          (context, name) -> {
            String function = MemoryUtil.memASCII(name);
            return function.startsWith("gl")
                ? GL.getFunctionProvider().getFunctionAddress(function)
                : 0;
          });

  private Skiko() {}

  /** Returns a font of the benchmarks' face, placed to subpixels and not hinted. */
  public static Font font(float size) {
    byte[] file = TextPage.fontFile();
    Typeface face =
        FontMgr.Companion.getDefault()
            .makeFromData(Data.Companion.makeFromBytes(file, 0, file.length), 0);
    var font = new Font(face, size);
    font.setSubpixel(true);
    font.setHinting(FontHinting.NONE);
    return font;
  }

  /** Returns a paint that fills with a colour. */
  public static Paint color(int color) {
    var paint = new Paint();
    paint.setColor(color);
    return paint;
  }

  /** Returns Skia's context for the current one of OpenGL, on any window system. */
  static DirectContext currentContext() {
    return DirectContext_jvmKt.makeGLWithInterface(
        DirectContext.Companion,
        GLAssembledInterface.Companion.createFromNativePointers(0, FIND_FUNCTION.address()));
  }

  /** Multiplies a canvas's transform by a 3 x 3 matrix, given by rows. */
  static Canvas concat(Canvas canvas, float[] matrix) {
    try {
      return (Canvas) CONCAT.invokeExact(canvas, matrix);
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  /** Draws a picture, under a further matrix if there is one. */
  static Canvas draw(Canvas canvas, Picture picture, float @Nullable [] matrix) {
    try {
      return (Canvas) DRAW_PICTURE.invokeExact(canvas, picture, matrix, (Paint) null);
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Says that a path will not be drawn again. Two methods for that differ only in their results.
   */
  static Path markVolatile(Path path) {
    try {
      SET_VOLATILE.invokeExact(path, true);
      return path;
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  static Canvas setMatrix(Canvas canvas, float[] matrix) {
    return concat(canvas.resetMatrix(), matrix);
  }

  /**
   * Calls the method of a name, before its suffix, whose first parameter takes the first argument.
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T call(Object target, String name, Object... arguments) {
    Method method =
        Arrays.stream(target.getClass().getMethods())
            .filter(
                m ->
                    m.getName().startsWith(name + "-") && m.getParameterCount() == arguments.length)
            .filter(m -> m.getParameterTypes()[0].isPrimitive() == arguments[0] instanceof Float)
            .findFirst()
            .orElseThrow();
    try {
      return (T) method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static MethodHandle handle(
      Class<?> type, String name, Class<?> result, Class<?>... parameters) {
    try {
      return MethodHandles.publicLookup()
          .findVirtual(type, name, MethodType.methodType(result, parameters));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
