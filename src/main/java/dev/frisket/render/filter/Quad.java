package dev.frisket.render.filter;

import dev.frisket.gl.device.DataTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shader to be run over some texels of a slot.
 *
 * @param options a set of the bits that {@link Shader#variant} takes
 * @param texels from the slot's corner
 * @param settings the shader's own values, four to an entry
 * @param data further entries, which the shader fetches from the table
 * @param fetches about how many texels it reads for each that it writes
 */
record Quad(
    Shader shader,
    int options,
    Slot output,
    Area texels,
    List<Input> inputs,
    Entries settings,
    Entries data,
    double fetches) {
  private static final int INPUT_ENTRIES = 5;

  /** How an input is read. All but its place on its page is known beforehand. */
  record Input(@Nullable Slot slot, Entries description) {}

  /** Puts together the quads that can share a draw call. */
  static int compare(Quad a, Quad b) {
    int order = a.shader == b.shader ? a.options - b.options : a.shader.compareTo(b.shader);
    for (int i = 0; order == 0 && i < a.inputs.size(); i++) {
      order = a.pageNumber(i) - b.pageNumber(i);
    }
    return order;
  }

  /** Returns the number of entries in its record. */
  int recordSize() {
    return 2 + settings.size() + INPUT_ENTRIES * inputs.size();
  }

  double cost() {
    return texels.size() * fetches;
  }

  /** Writes its record, as {@code pass.vert} reads it, and returns the index after that. */
  int write(DataTable table, int index, int dataIndex) {
    Area onPage = texels.moved(output.x, output.y);
    table.set(index, onPage.left(), onPage.top(), onPage.right(), onPage.bottom());
    table.set(index + 1, output.x, output.y, dataIndex, 0);
    int next = settings.write(table, index + 2);
    for (Input input : inputs) {
      Slot slot = input.slot;
      if (slot == null) {
        table.set(next, 0, 0, 1, 1);
      } else {
        table.set(next, slot.x, slot.y, slot.columns, slot.rows);
      }
      next = input.description.write(table, next + 1);
    }
    return next;
  }

  private int pageNumber(int input) {
    Slot slot = inputs.get(input).slot;
    return slot == null ? -1 : slot.page().number;
  }
}
