package dev.frisket.text.glyph;

import static dev.frisket.text.glyph.PaintGraphReader.current;

import dev.frisket.natives.Upcalls.Arguments;

/** HarfBuzz's paint callbacks, which all lead to the thread's {@link PaintGraphReader}. */
final class PaintCallbacks {
  static final long FUNCS = create();

  private PaintCallbacks() {}

  /** The first two arguments and the last are pointers that say nothing here. */
  private static long create() {
    var funcs = new HarfBuzz.Funcs("paint");
    addNesting(funcs);
    addPaints(funcs);
    return funcs.address;
  }

  private static void addNesting(HarfBuzz.Funcs funcs) {
    funcs
        .set(
            "push_transform",
            "v(ppffffffp)",
            a ->
                current()
                    .pushTransform(
                        a.real(2), a.real(3), a.real(4), a.real(5), a.real(6), a.real(7)))
        .set("pop_transform", "v(ppp)", a -> current().pop())
        .set("push_clip_glyph", "v(ppipp)", a -> current().pushClip(a.pointer(3), a.integer(2)))
        .set(
            "push_clip_rectangle",
            "v(ppffffp)",
            a -> current().pushClip(a.real(2), a.real(3), a.real(4), a.real(5)))
        .set("pop_clip", "v(ppp)", a -> current().pop())
        .set("push_group", "v(ppp)", a -> current().pushGroup())
        .set("pop_group", "v(ppip)", a -> current().popGroup(a.integer(2)));
  }

  private static void addPaints(HarfBuzz.Funcs funcs) {
    funcs
        .set("color", "v(ppiip)", a -> current().solid(a.integer(2) != 0, a.integer(3)))
        .set(
            "linear_gradient",
            "v(pppffffffp)",
            a ->
                current()
                    .linear(
                        a.pointer(2),
                        a.real(3),
                        a.real(4),
                        a.real(5),
                        a.real(6),
                        a.real(7),
                        a.real(8)))
        .set(
            "radial_gradient",
            "v(pppffffffp)",
            a ->
                current()
                    .radial(
                        a.pointer(2),
                        a.real(3),
                        a.real(4),
                        a.real(5),
                        a.real(6),
                        a.real(7),
                        a.real(8)))
        .set(
            "sweep_gradient",
            "v(pppffffp)",
            a -> current().sweep(a.pointer(2), a.real(3), a.real(4), a.real(5), a.real(6)))
        .set("image", "i(pppiiifpp)", PaintCallbacks::image);
  }

  private static void image(Arguments a) {
    boolean drawn =
        current().image(a.pointer(2), a.integer(3), a.integer(4), a.integer(5), a.pointer(7));
    a.answer(drawn ? 1 : 0);
  }
}
