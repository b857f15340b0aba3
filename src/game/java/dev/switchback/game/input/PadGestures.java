package dev.switchback.game.input;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns one pad's state into gestures: one for each press, and more while a direction is held. */
final class PadGestures {
  private static final double FIRST_REPEAT = 0.4, REPEAT = 0.12;

  /** A press ends well short of where it begins, so a trembling stick does not press twice. */
  private static final double PRESSED = 0.55, RELEASED = 0.3;

  private final Pad pad;
  private final int number;
  private final Consumer<Gesture> listener;
  private final Set<PadControl> held = EnumSet.noneOf(PadControl.class);

  /** Only one direction counts at a time, or a stick pushed askew would move both ways. */
  private @Nullable PadControl direction;

  private double untilRepeat;

  PadGestures(Pad pad, int number, Consumer<Gesture> listener) {
    this.pad = pad;
    this.number = number;
    this.listener = listener;
  }

  void read(double seconds) {
    PadControl furthest = null;
    for (int i = 0; i < PadControl.ALL.size(); i++) {
      PadControl control = PadControl.ALL.get(i);
      double level = pad.level(control);
      if (level < RELEASED) {
        held.remove(control);
      } else if (level > PRESSED && held.add(control)) {
        if (!Gesture.meaning(control).isDirection()) {
          listener.accept(Gesture.ofPad(control, number));
        } else if (furthest == null || level > pad.level(furthest)) {
          furthest = control;
        }
      }
    }
    steer(furthest, seconds);
  }

  /** The direction that is held now repeats no more. */
  void stopRepeats() {
    untilRepeat = Double.POSITIVE_INFINITY;
  }

  private void steer(@Nullable PadControl pressed, double seconds) {
    untilRepeat -= seconds;
    if (direction == null || !held.contains(direction)) {
      direction = pressed;
      untilRepeat = FIRST_REPEAT;
      if (pressed != null) {
        listener.accept(Gesture.ofPad(pressed, number));
      }
    } else if (untilRepeat < 0) {
      untilRepeat = REPEAT;
      listener.accept(Gesture.ofPad(direction, number));
    }
  }
}
