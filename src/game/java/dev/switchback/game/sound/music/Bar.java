package dev.switchback.game.sound.music;

import static dev.switchback.game.sound.music.Score.STEPS_A_BAR;

import java.util.ArrayList;
import java.util.List;

/** One bar as it is written, to be transposed up by {@code shift} semitones. */
record Bar(ScoreLine line, int shift) {
  /** A word of a bar, with the step at which it starts and its length in steps. */
  record Item(String word, int start, int length) {}

  /**
   * Cuts a line into bars, starting at word {@code from}. A bar of {@code %} repeats the one
   * before.
   */
  static List<Bar> split(ScoreLine line, int from) {
    List<Bar> bars = new ArrayList<>();
    for (String text : String.join(" ", line.from(from)).split("\\|", -1)) {
      if (text.isBlank() || (text.strip().equals("%") && bars.isEmpty())) {
        throw line.error("a bar is empty");
      }
      bars.add(
          text.strip().equals("%")
              ? bars.get(bars.size() - 1)
              : new Bar(line.with(List.of(text.strip().split(" ", -1))), 0));
    }
    return bars;
  }

  Bar shifted(int semitones) {
    return new Bar(line, shift + semitones);
  }

  /** Its words. One with no length has that of the word before, or else an even share. */
  List<Item> items() {
    List<Item> items = new ArrayList<>();
    int length = STEPS_A_BAR / line.words().size();
    int step = 0;
    for (String word : line.words()) {
      int colon = word.indexOf(':');
      length = colon < 0 ? length : (int) line.number(word.substring(colon + 1), 1, STEPS_A_BAR);
      items.add(new Item(colon < 0 ? word : word.substring(0, colon), step, length));
      step += length;
    }
    requireWhole(step);
    return items;
  }

  /** A drum's strokes, a character for each step. Spaces between them are ignored. */
  String strokes() {
    String strokes = String.join("", line.words());
    strokes = strokes.equals("-") ? ".".repeat(STEPS_A_BAR) : strokes;
    requireWhole(strokes.length());
    return strokes;
  }

  private void requireWhole(int steps) {
    if (steps != STEPS_A_BAR) {
      throw line.error(
          "the bar \"%s\" has %d sixteenths, not %d"
              .formatted(String.join(" ", line.words()), steps, STEPS_A_BAR));
    }
  }
}
