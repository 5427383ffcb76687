package dev.frisket.render.filter;

import dev.frisket.canvas.recording.Turbulence;
import dev.frisket.geom.Rect;

/** Perlin noise. The lattice and its random numbers are SVG's, so that a seed looks the same. */
record NoiseTechnique(Turbulence noise, Grid grid) implements Technique {
  private static final int LATTICE = 256;

  /** All later octaves together are under a tenth of one level in 255. */
  private static final int MAX_OCTAVES = 12;

  private static final int FETCHES_PER_OCTAVE = 10;

  /** The minimal standard generator of Park and Miller. */
  private static final class Generator {
    private static final int MODULUS = Integer.MAX_VALUE;

    private long state;

    Generator(int seed) {
      state = seed > 0 ? Math.min(seed, MODULUS - 1) : 1 - (long) seed % (MODULUS - 1);
    }

    int below(int bound) {
      state = state * 16807 % MODULUS;
      return (int) (state % bound);
    }
  }

  /**
   * The first octave's lattice along one axis.
   *
   * @param seam the lattice line at which a stitched tile starts again
   * @param cells how many cells a stitched tile has, or 0
   */
  private record Axis(double frequency, double seam, double cells) {
    /** Takes the nearest frequency, by ratio, at which a tile is a whole number of cells. */
    static Axis stitched(double frequency, double start, double length) {
      double wanted = frequency * length;
      double fewer = Math.floor(wanted);
      double cells = wanted * wanted < fewer * (fewer + 1) ? fewer : Math.ceil(wanted);
      return new Axis(cells / length, Math.floor(start * cells / length) + cells, cells);
    }

    /** The lattice repeats, so leaving out whole repeats keeps the shader's floats accurate. */
    double skipped(double position) {
      return Math.floor(position * frequency / LATTICE) * LATTICE;
    }
  }

  @Override
  public Raster run(Task task, PassList passes) {
    Rect tile = noise.tile();
    var x = new Axis(noise.frequencyX(), 0, 0);
    var y = new Axis(noise.frequencyY(), 0, 0);
    if (tile != null) {
      x = Axis.stitched(x.frequency, tile.x(), tile.width());
      y = Axis.stitched(y.frequency, tile.y(), tile.height());
    }
    double left = (task.area.left() - grid.x(0)) / grid.scaleX;
    double top = (task.area.top() - grid.y(0)) / grid.scaleY;
    FilterPass pass = passes.pass(Shader.NOISE, task);
    writeLattice(pass.data);
    int octaves = Math.min(noise.octaves(), MAX_OCTAVES);
    return pass.set(
            x.frequency * task.scale.x() / grid.scaleX,
            y.frequency * task.scale.y() / grid.scaleY,
            left * x.frequency - x.skipped(left),
            top * y.frequency - y.skipped(top))
        .set(x.seam - x.skipped(left), y.seam - y.skipped(top), x.cells, y.cells)
        .set(octaves, noise.fractal() ? 1 : 0, 0, 0)
        .setFetches(FETCHES_PER_OCTAVE * octaves)
        .draw();
  }

  private void writeLattice(Entries data) {
    var random = new Generator(noise.seed());
    double[][] xs = new double[LATTICE][4];
    double[][] ys = new double[LATTICE][4];
    for (int channel = 0; channel < 4; channel++) {
      for (int i = 0; i < LATTICE; i++) {
        int x = random.below(2 * LATTICE) - LATTICE;
        int y = random.below(2 * LATTICE) - LATTICE;
        double length = Math.max(1, Math.sqrt(x * x + y * y));
        xs[i][channel] = x / length;
        ys[i][channel] = y / length;
      }
    }
    for (int point : shuffled(random)) {
      data.add(point, 0, 0, 0).add(xs[point]).add(ys[point]);
    }
  }

  private static int[] shuffled(Generator random) {
    int[] order = new int[LATTICE];
    for (int i = 0; i < LATTICE; i++) {
      order[i] = i;
    }
    for (int i = LATTICE - 1; i > 0; i--) {
      int other = random.below(LATTICE);
      int moved = order[i];
      order[i] = order[other];
      order[other] = moved;
    }
    return order;
  }
}
