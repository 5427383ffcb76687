import org.jspecify.annotations.NullMarked;

/** GPU vector graphics: stencil-then-cover on OpenGL 3.3, with a canvas and an SVG renderer. */
@NullMarked
module dev.frisket {
  requires transitive org.joml;
  requires transitive org.jspecify;
  requires java.xml;
  requires org.lwjgl;
  requires org.lwjgl.harfbuzz;
  requires org.lwjgl.opengl;
  requires org.lwjgl.stb;
  // LWJGL finds its native libraries only in modules that something requires.
  requires org.lwjgl.natives;
  requires org.lwjgl.harfbuzz.natives;
  requires org.lwjgl.opengl.natives;
  requires org.lwjgl.stb.natives;
  // Only dev.frisket.awt uses it, and a program that calls that requires it too.
  requires static java.desktop;
  requires static info.picocli;
  requires static org.lwjgl.glfw;

  exports dev.frisket;
  exports dev.frisket.awt;
  exports dev.frisket.canvas;
  exports dev.frisket.check;
  exports dev.frisket.chromium;
  exports dev.frisket.chromium.token;
  exports dev.frisket.geom;
  exports dev.frisket.gl;
  exports dev.frisket.render;
  exports dev.frisket.svg;
  exports dev.frisket.text;

  // From Java 25 on, LWJGL generates a class there for our callback, and has to instantiate it.
  exports dev.frisket.natives to
      org.lwjgl;

  uses dev.frisket.codec.ImagePlugin;

  provides dev.frisket.codec.ImagePlugin with
      dev.frisket.awt.imageio.ImageIoPlugin;
}
