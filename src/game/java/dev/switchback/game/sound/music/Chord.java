package dev.switchback.game.sound.music;

import static java.util.Map.entry;

import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A chord symbol.
 *
 * @param root in semitones above C
 * @param intervals of the root, third and fifth, and any more, in semitones above the root
 * @param bass in semitones above C
 */
record Chord(int root, List<Integer> intervals, int bass) {
  static final int OCTAVE = 12;

  private static final int MAX_VOICES = 4;

  /** A voicing's cost is the semitones that its notes move, plus these two. */
  private static final double COST_A_SEMITONE_OFF_CENTRE = 0.8;

  private static final double COST_OF_OUTER_SEMITONE = 6;

  private static final Pattern SYMBOL = Pattern.compile("([A-G][#b]?)([^/]*)(?:/([A-G][#b]?))?");
  private static final Map<String, List<Integer>> KINDS =
      Map.ofEntries(
          entry("", List.of(0, 4, 7)),
          entry("m", List.of(0, 3, 7)),
          entry("sus", List.of(0, 5, 7)),
          entry("6", List.of(0, 4, 7, 9)),
          entry("m6", List.of(0, 3, 7, 9)),
          entry("7", List.of(0, 4, 7, 10)),
          entry("m7", List.of(0, 3, 7, 10)),
          entry("maj7", List.of(0, 4, 7, 11)),
          entry("7sus", List.of(0, 5, 7, 10)),
          entry("m7b5", List.of(0, 3, 6, 10)),
          entry("add9", List.of(0, 4, 7, 14)),
          entry("9", List.of(0, 4, 7, 10, 14)),
          entry("m9", List.of(0, 3, 7, 10, 14)),
          entry("maj9", List.of(0, 4, 7, 11, 14)));

  /** Reads a symbol such as {@code F#m7} or {@code A/G}, and raises it by some semitones. */
  static Chord read(ScoreLine line, String symbol, int shift) {
    Matcher parts = SYMBOL.matcher(symbol);
    List<Integer> intervals = parts.matches() ? KINDS.get(parts.group(2)) : null;
    if (intervals == null) {
      throw line.error(Words.quote(symbol) + " is not a chord");
    }
    int root = ScoreLine.aboveC(parts.group(1)) + shift;
    return new Chord(
        root, intervals, parts.group(3) == null ? root : ScoreLine.aboveC(parts.group(3)) + shift);
  }

  /** Its bass note, in the octave nearest a pitch. */
  int bassNear(int pitch) {
    return atOrAbove(bass, pitch - OCTAVE / 2);
  }

  /** The lowest pitch, at or above {@code pitch}, of a chord tone: 1 is the third, 2 the fifth. */
  int toneFrom(int tone, int pitch) {
    return atOrAbove(root + (tone < intervals.size() ? intervals.get(tone) : 0), pitch);
  }

  private static int atOrAbove(int note, int pitch) {
    return pitch + Math.floorMod(note - pitch, OCTAVE);
  }

  /**
   * The close voicing, from the bottom up, that moves least from the one before while it stays near
   * a pitch. A ninth leaves its root to the bass.
   */
  List<Integer> voice(List<Integer> before, int around) {
    return IntStream.range(around - OCTAVE, around + OCTAVE / 4)
        .mapToObj(this::stackFrom)
        .min(Comparator.comparingDouble(voicing -> cost(voicing, before, around)))
        .orElseThrow();
  }

  private List<Integer> stackFrom(int lowest) {
    List<Integer> pitches = new ArrayList<>();
    for (int tone = Math.max(0, intervals.size() - MAX_VOICES); tone < intervals.size(); tone++) {
      pitches.add(toneFrom(tone, lowest));
    }
    pitches.sort(null);
    return pitches;
  }

  private static double cost(List<Integer> voicing, List<Integer> before, int around) {
    int top = voicing.size() - 1;
    double cost =
        COST_A_SEMITONE_OFF_CENTRE * Math.abs((voicing.get(0) + voicing.get(top)) / 2.0 - around);
    for (int pitch : voicing) {
      cost += before.stream().mapToInt(old -> Math.abs(pitch - old)).min().orElse(0);
    }
    boolean clashes =
        voicing.get(top) - voicing.get(top - 1) == 1 || voicing.get(1) - voicing.get(0) == 1;
    return cost + (clashes ? COST_OF_OUTER_SEMITONE : 0);
  }
}
