package org.crosslink.internal.search.anneal;

import java.util.EnumSet;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.run.Rng;

/** Makes a legal draft that keeps as much as it can of any other. */
final class FirstDraft {
    /** Who is offered the terminals, in turn. */
    private enum Turn {
        KEPT,
        MODEL,
        ANY
    }

    private FirstDraft() {}

    /** Goes forward in time. A link of the model comes up as soon as it fits; the terminals left over take any link, if that is free. */
    static Draft following(Problem problem, Draft model) {
        Draft draft = new Draft(problem.ticks(), problem.passes());
        int count = problem.ticks().count();
        int middle = Long.SIZE - 2 * Window.margin(problem.ticks());
        boolean keepsAny =
                problem.stage().heldTypes() != 0 || !problem.scenario().pins().isEmpty();
        for (Turn turn : EnumSet.range(
                keepsAny ? Turn.KEPT : Turn.MODEL,
                problem.repointing().restrains(problem.scenario()) ? Turn.MODEL : Turn.ANY)) {
            for (int first = 0; first < count; first += middle) {
                Window window = new Window(problem, draft, first, Math.min(count, first + middle));
                Editor editor = new Editor(window, new Rng(0));
                long[] wanted = new long[window.links];
                for (int link = 0; link < window.links; link++) {
                    long key = window.pass[link].key;
                    boolean isHeld = problem.stage().holds(Link.type(key));
                    boolean isKept = isHeld || problem.scenario().pins().contains(Link.pair(key));
                    wanted[link] = turn == Turn.ANY && !isHeld
                            ? window.visible[link]
                            : turn != Turn.KEPT || isKept ? window.read(model, link) : 0;
                    window.changeable[link] = window.editable;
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
