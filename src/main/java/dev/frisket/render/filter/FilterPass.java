package dev.frisket.render.filter;

import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindSampler;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glUniform1fv;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform2fv;
import static org.lwjgl.opengl.GL33C.glUniform3fv;
import static org.lwjgl.opengl.GL33C.glUniform4fv;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.gl.device.DataTable;
import dev.frisket.gl.device.Program;
import dev.frisket.gl.device.Target;
import dev.frisket.render.filter.Raster.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One shader run over a raster's texels. Set its uniforms, and then draw. */
final class FilterPass {
  private static final int TABLE_UNIT = 2;

  /** The ways to read an input, as in {@code pass.glsl}. */
  private static final int AS_IS = 0;

  private static final int TO_LINEAR = 1;
  private static final int TO_SRGB = 2;
  private static final int TINTED = 3;
  private static final int FLAT = 4;

  /** The product of any two of these is still a float. */
  private static final double LARGEST = 1e18;

  /** The names of one input's uniforms and of its macro. */
  private record Slot(
      String image,
      String placement,
      String sizes,
      String crop,
      String footprint,
      String tint,
      String reading,
      String interpolates) {
    static Slot of(String name) {
      return new Slot(
          name.concat("Image"),
          name.concat(".placement"),
          name.concat(".sizes"),
          name.concat(".crop"),
          name.concat(".footprint"),
          name.concat(".tint"),
          name.concat(".reading"),
          "INTERPOLATES_".concat(name.toUpperCase(Locale.ROOT)));
    }
  }

  private static final List<Slot> SLOTS = List.of(Slot.of("first"), Slot.of("second"));

  /** Values in vectors of a width, where 0 stands for one integer. */
  private static final class Uniform {
    private final String name;
    private final int width;
    private final float[] values;

    Uniform(String name, int width, float[] values) {
      this.name = name;
      this.width = width;
      this.values = values;
    }

    void send(Program program) {
      int location = program.uniform(name);
      switch (width) {
        case 0 -> glUniform1i(location, (int) values[0]);
        case 1 -> glUniform1fv(location, values);
        case 2 -> glUniform2fv(location, values);
        case 3 -> glUniform3fv(location, values);
        default -> glUniform4fv(location, values);
      }
    }
  }

  private final FilterRunner runner;
  private final Shader shader;
  private final Raster output;
  private final boolean linear;
  private final List<Uniform> uniforms = new ArrayList<>();
  private double tapsX = 1;
  private double tapsY = 1;
  private boolean usesTable;

  /** Prepares to fill a raster. If that is sRGB and the work is in linear light, it is encoded. */
  FilterPass(FilterRunner runner, Shader shader, Raster output, boolean linear) {
    this.runner = runner;
    this.shader = shader;
    this.output = output;
    this.linear = linear;
  }

  /** Returns a colour's four premultiplied channels, in linear light or not. */
  static double[] premultiplied(int color, boolean linear) {
    double alpha = (color >>> 24) / 255.0;
    double[] channels = {0, 0, 0, alpha};
    for (int i = 0; i < 3; i++) {
      double c = (color >> (16 - 8 * i) & 255) / 255.0;
      double light = c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4);
      channels[i] = (linear ? light : c) * alpha;
    }
    return channels;
  }

  /** Returns a number held to what a shader can calculate with. */
  static float held(double value) {
    return (float) Math.max(-LARGEST, Math.min(value, LARGEST));
  }

  /** Sets a float or a vector. */
  FilterPass set(String name, double... values) {
    return setArray(name, values.length, values);
  }

  /** Sets an array of vectors. */
  FilterPass setArray(String name, int width, double... values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      floats[i] = held(values[i]);
    }
    uniforms.add(new Uniform(name, width, floats));
    return this;
  }

  FilterPass setInt(String name, int value) {
    return setArray(name, 0, value);
  }

  FilterPass setFlag(String name, boolean value) {
    return setInt(name, value ? 1 : 0);
  }

  /** Sets how many reads share each texel of the output. */
  FilterPass setTaps(double across, double down) {
    tapsX = across;
    tapsY = down;
    return set("taps", across, down);
  }

  /** Returns the table that the shader reads, to be filled. */
  DataTable table() {
    usesTable = true;
    return runner.table;
  }

  /** Fills the output and returns it. */
  Raster draw(Raster... inputs) {
    return drawPart(output.area(), inputs);
  }

  /** Fills some whole texels of the output, and returns all of it. */
  Raster drawPart(Area part, Raster... inputs) {
    Target target = output.target();
    if (target == null) {
      return output;
    }
    for (int unit = 0; unit < inputs.length; unit++) {
      bind(unit, inputs[unit]);
    }
    if (usesTable) {
      runner.table.bind(TABLE_UNIT, runner.device.uploads);
      setInt("table", TABLE_UNIT);
    }
    Program program = runner.device.programs.use(shader.variant(defines(inputs)));
    for (Uniform uniform : uniforms) {
      uniform.send(program);
    }
    uniforms.clear();
    target.bind();
    Pitch pitch = output.pitch();
    Area view = part.within(output.area(), pitch);
    glViewport((int) view.left(), (int) view.top(), part.columns(pitch), part.rows(pitch));
    runner.coverViewport();
    for (int unit = 0; unit < inputs.length; unit++) {
      glBindSampler(unit, 0);
    }
    glActiveTexture(GL_TEXTURE0);
    return output;
  }

  /**
   * Leaves out of the shader all that this pass does not need, which a software driver would run.
   */
  private List<String> defines(Raster... inputs) {
    var defines = new ArrayList<String>();
    boolean converts = false;
    for (int i = 0; i < inputs.length; i++) {
      int reading = reading(inputs[i]);
      converts |= reading == TO_LINEAR || reading == TO_SRGB;
      Pitch taps = new Pitch(output.pitch().x() / tapsX, output.pitch().y() / tapsY);
      boolean onTexels = inputs[i].liesOn(taps) && !(i == 0 && shader.readsAnywhere());
      if (reading != FLAT && !onTexels) {
        defines.add(SLOTS.get(i).interpolates);
      }
    }
    if (converts) {
      defines.add("CONVERTS");
    }
    if (linear && output.space() != Space.LINEAR) {
      defines.add("ENCODES");
    }
    return defines;
  }

  /** Binds an input and describes it. */
  private void bind(int unit, Raster input) {
    Slot slot = SLOTS.get(unit);
    Target source = input.target();
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, source == null ? 0 : source.texture().id());
    runner.samplers.bind(unit, Sampling.LINEAR, Spread.PAD);
    // A flat colour has no texels of its own, and is measured in the output's.
    Raster frame = source == null ? output : input;
    double scaleX = output.pitch().x() / frame.pitch().x();
    double scaleY = output.pitch().y() / frame.pitch().y();
    Area corner = output.area().within(frame.area(), frame.pitch());
    Area crop =
        input.crop().isEmpty() ? Area.NONE : input.crop().within(frame.area(), frame.pitch());
    Integer tint = input.tint();
    setInt(slot.image, unit);
    setInt(slot.reading, reading(input));
    set(slot.placement, scaleX, scaleY, corner.left(), corner.top());
    set(
        slot.sizes,
        frame.area().columns(frame.pitch()),
        frame.area().rows(frame.pitch()),
        source == null ? 1 : 1.0 / source.width(),
        source == null ? 1 : 1.0 / source.height());
    set(slot.crop, crop.left(), crop.top(), crop.right(), crop.bottom());
    set(slot.footprint, scaleX / tapsX / 2, scaleY / tapsY / 2);
    set(slot.tint, premultiplied(tint == null ? 0 : tint, linear));
  }

  private int reading(Raster input) {
    if (input.tint() != null) {
      return input.target() == null ? FLAT : TINTED;
    }
    return linear == (input.space() == Space.LINEAR) ? AS_IS : linear ? TO_LINEAR : TO_SRGB;
  }
}
