package dev.frisket.bench.chromium;

import static dev.frisket.chromium.Chromium.GL_PATH_PROJECTION_CHROMIUM;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_KEEP;
import static org.lwjgl.opengl.GL33C.GL_NOTEQUAL;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL33C.glRenderbufferStorage;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glStencilFunc;
import static org.lwjgl.opengl.GL33C.glStencilOp;
import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.frisket.chromium.Chromium;
import dev.frisket.gl.GlContext;
import org.joml.Matrix4f;

/** A headless context with the extensions, a square framebuffer and a program of one colour. */
final class Rig implements AutoCloseable {
  static final int SIZE = 1024;

  final GlContext context = GlContext.headless();
  final Chromium gl = Chromium.create();

  Rig() {

    bindFramebuffer();
    glViewport(0, 0, SIZE, SIZE);
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    gl.glMatrixLoadfCHROMIUM(
        GL_PATH_PROJECTION_CHROMIUM, new Matrix4f().ortho2D(0, SIZE, 0, SIZE).get(new float[16]));
    int program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, "void main() { gl_Position = vec4(0); }");
    attach(
        program,
        GL_FRAGMENT_SHADER,
        "uniform vec4 u = vec4(1); out vec4 c; void main() { c = u; }");
    gl.glLinkProgram(program);
    glUseProgram(program);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NOTEQUAL, 0, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
  }

  /** Makes and binds a framebuffer with colour and stencil. */
  private static void bindFramebuffer() {
    glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
    attachStorage(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    attachStorage(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);
  }

  @Override
  public void close() {
    gl.close();
    context.close();
  }

  private static void attachStorage(int attachment, int format) {
    int renderbuffer = glGenRenderbuffers();
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, format, SIZE, SIZE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
  }

  private static void attach(int program, int type, String source) {
    int shader = glCreateShader(type);
    glShaderSource(shader, "#version 330 core\n" + source);
    glCompileShader(shader);
    glAttachShader(program, shader);
  }
}
