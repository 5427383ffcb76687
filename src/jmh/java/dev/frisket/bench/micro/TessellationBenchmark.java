package dev.frisket.bench.micro;

import dev.frisket.geom.Cap;
import dev.frisket.geom.Dash;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.Join;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.render.curve.PathEncoder;
import dev.frisket.tess.Coverage;
import dev.frisket.tess.FixedPolygon;
import dev.frisket.tess.Mesh;
import dev.frisket.tess.Tessellator;
import dev.frisket.tess.TileRasterizer;
import dev.frisket.tess.patch.EncodedPath;
import dev.frisket.tess.patch.Patches;
import java.util.concurrent.TimeUnit;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** Each step that the CPU takes for one path. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class TessellationBenchmark extends Quick {
  private static final Stroke ROUND = Stroke.of(6).withJoin(Join.ROUND).withCap(Cap.ROUND);
  private static final Stroke DASHED = ROUND.withDash(Dash.of(12, 9));

  private final Tessellator tessellator = new Tessellator();
  private final TileRasterizer rasterizer = new TileRasterizer(() -> {});
  private final Coverage coverage = new Coverage();
  private final PathEncoder encoder = new PathEncoder();
  private final EncodedPath encoded = new EncodedPath(new Patches(false));
  private final Mesh mesh = new Mesh();
  private final Polygon flattened = flatten().copy();
  private final FixedPolygon pixels = new FixedPolygon().set(flattened, new Matrix3d());

  @Benchmark
  public Polygon flatten() {
    return tessellator.outline(Flower.PATH, null, Flower.TOLERANCE, Box.unbounded());
  }

  @Benchmark
  public Polygon strokeOutline() {
    return tessellator.outline(Flower.PATH, ROUND, Flower.TOLERANCE, Box.unbounded());
  }

  @Benchmark
  public Polygon strokeDashed() {
    return tessellator.outline(Flower.PATH, DASHED, Flower.TOLERANCE, Box.unbounded());
  }

  @Benchmark
  public EncodedPath encodeFill() {
    return encode(null);
  }

  @Benchmark
  public EncodedPath encodeStroke() {
    return encode(ROUND);
  }

  @Benchmark
  public EncodedPath encodeDashed() {
    return encode(DASHED);
  }

  @Benchmark
  public Mesh triangulate() {
    mesh.clear().addFill(flattened);
    return mesh;
  }

  @Benchmark
  public Coverage edgeCoverage() {
    rasterizer.rasterize(pixels, FillRule.NON_ZERO, false, coverage);
    return coverage;
  }

  private EncodedPath encode(@Nullable Stroke stroke) {
    encoded.patches.truncate(0);
    encoder.encode(Flower.PATH, stroke, encoded);
    return encoded;
  }
}
