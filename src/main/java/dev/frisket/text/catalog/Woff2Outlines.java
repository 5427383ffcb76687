package dev.frisket.text.catalog;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.IntSummaryStatistics;

/**
 * Rebuilds the glyf and loca tables from the streams that WOFF 2 splits them into. Hints are left
 * out, because nothing here follows them, and every offset and coordinate takes its long form.
 */
final class Woff2Outlines {
  private static final int HEADER_BYTES = 36;
  private static final int BOX_BYTES = 8;
  private static final int MAX_POINTS = 0xFFFF;

  private static final int WORD_ARGUMENTS = 0x1;
  private static final int ONE_SCALE = 0x8;
  private static final int MORE_COMPONENTS = 0x20;
  private static final int TWO_SCALES = 0x40;
  private static final int FULL_MATRIX = 0x80;
  private static final int HAS_HINTS = 0x100;

  private final ByteBuffer contourCounts;
  private final ByteBuffer pointCounts;
  private final ByteBuffer flags;
  private final ByteBuffer steps;
  private final ByteBuffer components;
  private final ByteBuffer boxes;
  private final ByteArrayOutputStream glyf = new ByteArrayOutputStream();
  private final DataOutputStream out = new DataOutputStream(glyf);
  private final ByteBuffer loca;
  private final short[] leftEdges;

  Woff2Outlines(ByteBuffer table) throws IOException {
    ByteBuffer header = take(table, HEADER_BYTES);
    int count = header.getChar(4);
    contourCounts = take(table, header.getInt(8));
    pointCounts = take(table, header.getInt(12));
    flags = take(table, header.getInt(16));
    steps = take(table, header.getInt(20));
    components = take(table, header.getInt(24));
    boxes = take(table, header.getInt(28));
    loca = ByteBuffer.allocate(4 * (count + 1)).putInt(0);
    leftEdges = new short[count];
    ByteBuffer hasBox = take(boxes, 4 * ((count + 31) / 32));
    for (int glyph = 0; glyph < count; glyph++) {
      leftEdges[glyph] = addGlyph((hasBox.get(glyph / 8) & (0x80 >> (glyph % 8))) != 0);
      loca.putInt((int) Woff.requireFitting(glyf.size()));
    }
  }

  /** Returns the next bytes of a buffer, and moves past them. */
  static ByteBuffer take(ByteBuffer in, int length) {
    ByteBuffer part = in.slice(in.position(), length);
    in.position(in.position() + length);
    return part;
  }

  byte[] glyf() {
    return glyf.toByteArray();
  }

  byte[] loca() {
    return loca.array();
  }

  short[] leftEdges() {
    return leftEdges;
  }

  /** Returns the glyph's left edge. */
  private short addGlyph(boolean hasBox) throws IOException {
    int contours = contourCounts.getShort();
    if (contours == 0) {
      return 0;
    }
    ByteBuffer box = ByteBuffer.allocate(BOX_BYTES);
    byte[] body = contours < 0 ? composite() : simple(contours, box);
    if (hasBox) {
      boxes.get(box.array());
    }
    out.writeShort(contours);
    out.write(box.array());
    out.write(body);
    return box.getShort(0);
  }

  private byte[] composite() {
    int start = components.position();
    boolean hinted = false;
    int bits;
    do {
      bits = components.getChar();
      hinted |= (bits & HAS_HINTS) != 0;
      components.putChar(components.position() - 2, (char) (bits & ~HAS_HINTS));
      int matrix =
          (bits & ONE_SCALE) != 0
              ? 2
              : (bits & TWO_SCALES) != 0 ? 4 : (bits & FULL_MATRIX) != 0 ? 8 : 0;
      take(components, 2 + ((bits & WORD_ARGUMENTS) != 0 ? 4 : 2) + matrix);
    } while ((bits & MORE_COMPONENTS) != 0);
    if (hinted) {
      count(steps);
    }
    byte[] body = new byte[components.position() - start];
    components.get(start, body);
    return body;
  }

  private byte[] simple(int contours, ByteBuffer box) throws IOException {
    int[] ends = new int[contours];
    int points = 0;
    for (int i = 0; i < contours; i++) {
      points += count(pointCounts);
      ends[i] = points - 1;
      if (points > MAX_POINTS) {
        throw new IOException("one of its glyphs has too many points");
      }
    }
    ByteBuffer body = ByteBuffer.allocate(2 * contours + 2 + 5 * points);
    Arrays.stream(ends).forEach(end -> body.putChar((char) end));
    body.putChar((char) 0);
    int[][] deltas = {new int[points], new int[points]};
    for (int i = 0; i < points; i++) {
      byte flag = flags.get();
      body.put((byte) (flag < 0 ? 0 : 1));
      readStep(flag & 0x7F, deltas, i);
    }
    count(steps);
    for (int axis = 0; axis < 2; axis++) {
      var reach = new IntSummaryStatistics();
      int at = 0;
      for (int delta : deltas[axis]) {
        body.putShort((short) delta);
        at += delta;
        reach.accept(at);
      }
      box.putShort(2 * axis, (short) reach.getMin()).putShort(2 * axis + 4, (short) reach.getMax());
    }
    return body.array();
  }

  /** The code picks how many bits each coordinate has, what is added to them, and their signs. */
  private void readStep(int code, int[][] deltas, int point) {
    int x = 0;
    int y = 0;
    int first = next(steps);
    if (code < 10) {
      y = code / 2 * 256 + first;
    } else if (code < 20) {
      x = (code - 10) / 2 * 256 + first;
    } else if (code < 84) {
      x = 1 + (code - 20) / 16 * 16 + first / 16;
      y = 1 + (code - 20) % 16 / 4 * 16 + first % 16;
    } else if (code < 120) {
      x = 1 + (code - 84) / 12 * 256 + first;
      y = 1 + (code - 84) % 12 / 4 * 256 + next(steps);
    } else if (code < 124) {
      int second = next(steps);
      x = first * 16 + second / 16;
      y = second % 16 * 256 + next(steps);
    } else {
      x = first * 256 + next(steps);
      y = steps.getChar();
    }
    deltas[0][point] = (code & 1) != 0 ? x : -x;
    deltas[1][point] = (code & (code < 10 ? 1 : 2)) != 0 ? y : -y;
  }

  /** Reads a number in one to three bytes. */
  private static int count(ByteBuffer in) {
    int first = next(in);
    return switch (first) {
      case 253 -> in.getChar();
      case 254 -> 506 + next(in);
      case 255 -> 253 + next(in);
      default -> first;
    };
  }

  private static int next(ByteBuffer in) {
    return in.get() & 0xFF;
  }
}
