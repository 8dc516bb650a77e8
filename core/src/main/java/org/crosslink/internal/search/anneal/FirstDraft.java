package org.crosslink.internal.search.anneal;

import org.crosslink.internal.run.Rng;

/** Makes a legal draft that keeps as much as it can of any other. */
final class FirstDraft {
    private FirstDraft() {}

    /** Goes forward in time. A link of the model comes up as soon as it fits; the terminals left over take any link. */
    static Draft following(Problem problem, Draft model) {
        Draft draft = new Draft(problem.ticks(), problem.passes());
        int count = problem.ticks().count();
        int middle = Long.SIZE - 2 * Window.margin(problem.ticks());
        for (boolean leftOver : new boolean[] {false, true}) {
            for (int first = 0; first < count; first += middle) {
                Window window = new Window(problem, draft, first, Math.min(count, first + middle));
                Editor editor = new Editor(window, new Rng(0));
                long[] wanted = new long[window.links];
                for (int link = 0; link < window.links; link++) {
                    wanted[link] = leftOver ? window.visible[link] : window.read(model, link);
                }
                for (long rest = window.editable; rest != 0; rest &= rest - 1) {
                    offer(window, editor, wanted, Bits.first(rest), true);
                    offer(window, editor, wanted, Bits.first(rest), false);
                }
                window.writeTo(draft);
            }
        }
        return draft;
    }

    private static void offer(Window window, Editor editor, long[] wanted, int tick, boolean continuing) {
        for (int link = 0; link < window.links; link++) {
            if (Bits.has(wanted[link], tick) && Bits.has(window.up[link], tick - 1) == continuing) {
                long run = Bits.runAt(editor.room(link) & wanted[link], tick);
                if (run != 0) {
                    editor.grow(link, run);
                }
            }
        }
    }
}
