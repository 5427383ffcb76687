package dev.frisket.render.batch;

import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindSampler;

import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.gl.device.Program;
import dev.frisket.render.glyph.SpriteBuffer;
import dev.frisket.render.glyph.Sprites;
import dev.frisket.render.route.Step;
import java.nio.IntBuffer;
import java.util.List;

/** Uploads the glyphs of a pass batch by batch, and draws each batch's in one call. */
record SpritePainter(SpriteBuffer buffer, Samplers samplers) {
  void upload(DrawList.Run draws, List<Batch> batches) {
    Sprites sprites = draws.list().sprites;
    if (sprites.size() == 0) {
      return;
    }
    int count = 0;
    for (int i = 0; i < batches.size(); i++) {
      count = batches.get(i).range(Step.SPRITES).reserveAt(count);
    }
    glActiveTexture(GL_TEXTURE0 + PathPrograms.ATLAS_UNIT);
    IntBuffer out = buffer.beginWriting(sprites, count);
    for (int i = 0; i < draws.size(); i++) {
      Draw draw = draws.get(i);
      if (draw.isVisible() && draw.endSprite > draw.firstSprite) {
        Batch.Range range = batches.get(draw.batch).rangeFor(draw, Step.Primitive.SPRITES);
        sprites.write(draw.firstSprite, draw.endSprite, draw.paint, out, range.end);
        range.end += draw.endSprite - draw.firstSprite;
      }
    }
    buffer.endWriting();
  }

  void draw(Program program, Batch.Range sprites) {
    glActiveTexture(GL_TEXTURE0 + PathPrograms.ATLAS_UNIT);
    samplers.bind(PathPrograms.ATLAS_UNIT, Sampling.NEAREST, Spread.PAD);
    buffer.draw(program, sprites.start, sprites.size());
    glBindSampler(PathPrograms.ATLAS_UNIT, 0);
  }
}
