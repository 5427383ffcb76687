import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT24;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDrawArraysInstanced;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glRenderbufferStorage;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniformMatrix4fv;
import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.GlContext;
import dev.frisket.render.HostFramebuffer;
import dev.frisket.render.Renderer;
import dev.frisket.text.Align;
import dev.frisket.text.Font;
import dev.frisket.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/**
 * A vector display over a host's 3D scene, in the host's framebuffer. The host sets its OpenGL
 * state once, and finds it unchanged in every frame. The argument is the PNG file to write.
 */
public final class Hud {
  private static final int WIDTH = 480;
  private static final int HEIGHT = 320;
  private static final int CELLS = 48;
  private static final Paint GREEN = Paint.color(0xFF8CFFB4);
  private static final Font FONT = Font.of("monospace", 13);

  private static final String VERTEX_SHADER =
      """
      #version 330 core
      uniform mat4 camera;
      uniform int cells;
      out vec3 place;
      void main() {
        vec2 at = vec2(gl_VertexID / 2, gl_InstanceID + gl_VertexID % 2) / float(cells) * 24 - 12;
        place = vec3(at.x, 0.8 * sin(0.9 * at.x) * cos(0.7 * at.y) + 0.2 * sin(at.x * at.y), at.y);
        gl_Position = camera * vec4(place, 1);
      }
      """;
  private static final String FRAGMENT_SHADER =
      """
      #version 330 core
      in vec3 place;
      out vec4 color;
      void main() {
        float light = dot(normalize(cross(dFdx(place), dFdy(place))), vec3(0.6, 0.7, 0.3));
        vec3 ground = mix(vec3(0.1, 0.12, 0.25), vec3(0.62, 0.42, 0.4), max(light, 0.0));
        color = vec4(mix(ground, vec3(0.13, 0.17, 0.3), 1 - smoothstep(-14.0, 4.0, place.z)), 1);
      }
      """;

  private Hud() {}

  public static void main(String[] args) throws IOException {
    try (var context = GlContext.headless();
        var renderer = Renderer.create()) {
      int framebuffer = setUpFramebuffer();
      int program = setUpScene();
      try (var surface = renderer.newSurface(HostFramebuffer.of(framebuffer, WIDTH, HEIGHT))) {
        for (int frame = 0; frame < 3; frame++) {
          float roll = 0.06f * frame;
          Matrix4f camera = new Matrix4f().perspective(0.9f, (float) WIDTH / HEIGHT, 0.1f, 50);
          camera.rotateZ(roll).lookAt(0, 3, 9, 0, 0.5f, 0, 0, 1, 0);
          drawScene(program, camera);
          surface.draw(canvas -> drawDisplay(canvas, camera, roll));
        }
        surface.readPixels().writePng(Path.of(args[0]));
      }
    }
  }

  private static void drawDisplay(Canvas canvas, Matrix4f camera, double roll) {
    Vector3f peak =
        camera.project(5.2f, 0.8f, -4.5f, new int[] {0, 0, WIDTH, HEIGHT}, new Vector3f());
    Paint amber = Paint.color(0xFFFFD166);
    Stroke brackets = Stroke.of(2).withDash(Dash.of(16, 16).withOffset(8));
    canvas.stroke(VectorPath.rect(peak.x - 16, HEIGHT - peak.y - 16, 32, 32), brackets, amber);
    canvas.fillText("PEAK", peak.x + 24, HEIGHT - peak.y + 4, FONT, amber);

    drawGauge(canvas, 56, "SPD", 0.68);
    drawGauge(canvas, WIDTH - 56, "ALT", 0.35);

    canvas.translate(WIDTH / 2.0, HEIGHT / 2.0);
    canvas.stroke(VectorPath.parse("M-34 0h20l7 9l7-9l7 9l7-9h20"), Stroke.of(2), GREEN);
    canvas.rotate(-roll);
    for (int step = -1; step <= 2; step++) {
      Stroke rung = Stroke.of(1.5).withDash(step == 2 ? Dash.SOLID : Dash.of(6, 4));
      VectorPath rungs = VectorPath.parse("M-110 7v-7h56M110 7v-7h-56");
      canvas.save();
      canvas.translate(0, -45 * step);
      canvas.stroke(rungs, rung, GREEN);
      canvas.fillText(Text.of("" + 5 * (step - 2), FONT).withAlign(Align.RIGHT), -116, 6, GREEN);
      canvas.restore();
    }
  }

  private static void drawGauge(Canvas canvas, double x, String name, double share) {
    VectorPath dial = VectorPath.circle(x, 264, 32);
    canvas.fill(dial, Paint.color(0xA0081018));
    canvas.stroke(dial, Stroke.of(5), GREEN.faded(0.25));
    canvas.stroke(dial, Stroke.of(5).withDash(Dash.of(share * dial.length(), 999)), GREEN);
    canvas.fillText(Text.of(name, FONT).withAlign(Align.CENTER), x, 269, GREEN);
  }

  private static void drawScene(int program, Matrix4f camera) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glUniformMatrix4fv(glGetUniformLocation(program, "camera"), false, camera.get(new float[16]));
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 2 * (CELLS + 1), CELLS);
  }

  /** Colour and depth. Frisket needs no stencil of the host's. */
  private static int setUpFramebuffer() {
    int framebuffer = glGenFramebuffers();
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    attach(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24);
    glViewport(0, 0, WIDTH, HEIGHT);
    return framebuffer;
  }

  private static void attach(int attachment, int format) {
    int buffer = glGenRenderbuffers();
    glBindRenderbuffer(GL_RENDERBUFFER, buffer);
    glRenderbufferStorage(GL_RENDERBUFFER, format, WIDTH, HEIGHT);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
  }

  private static int setUpScene() {
    int program = glCreateProgram();
    compile(program, GL_VERTEX_SHADER, VERTEX_SHADER);
    compile(program, GL_FRAGMENT_SHADER, FRAGMENT_SHADER);
    glLinkProgram(program);
    glUseProgram(program);
    glUniform1i(glGetUniformLocation(program, "cells"), CELLS);
    glBindVertexArray(glGenVertexArrays());
    glEnable(GL_DEPTH_TEST);
    glClearColor(0.13f, 0.17f, 0.3f, 1);
    return program;
  }

  private static void compile(int program, int stage, String source) {
    int shader = glCreateShader(stage);
    glShaderSource(shader, source);
    glCompileShader(shader);
    glAttachShader(program, shader);
  }
}
