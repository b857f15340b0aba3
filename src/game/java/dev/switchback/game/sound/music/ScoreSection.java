package dev.switchback.game.sound.music;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A verse, a chorus or the like: what each part plays for some bars. */
final class ScoreSection {
  /** One part's bars: a body that repeats, and those that replace its first and its last. */
  private record Staff(List<Bar> body, List<Bar> first, List<Bar> last) {
    static final Staff EMPTY = new Staff(List.of(), List.of(), List.of());

    Staff shifted(int semitones) {
      return new Staff(shift(body, semitones), shift(first, semitones), shift(last, semitones));
    }

    private static List<Bar> shift(List<Bar> bars, int semitones) {
      return bars.stream().map(bar -> bar.shifted(semitones)).toList();
    }

    /** This staff with another laid over it. If the other has no body, it changes only the ends. */
    Staff under(Staff over) {
      return over.body.isEmpty()
          ? new Staff(
              body,
              over.first.isEmpty() ? first : over.first,
              over.last.isEmpty() ? last : over.last)
          : over;
    }
  }

  final ScoreLine heading;
  final int bars;

  private final Map<String, Staff> staves = new HashMap<>();

  /** The parts written in this section and not included from another. More bars are appended. */
  private final Set<String> written = new HashSet<>();

  ScoreSection(ScoreLine heading, int bars) {
    this.heading = heading;
    this.bars = bars;
  }

  /** Includes all of another section's staves. */
  void include(ScoreSection other) {
    other.staves.forEach((part, staff) -> staves.merge(part, staff, Staff::under));
  }

  void write(String part, List<Bar> more) {
    List<Bar> body = new ArrayList<>(written.add(part) ? List.of() : staff(part).body);
    body.addAll(more);
    if (bars > 0 && body.size() > bars) {
      throw more.get(0)
          .line()
          .error("%s has %d bars in a section of %d".formatted(part, body.size(), bars));
    }
    staves.put(part, new Staff(body, List.of(), List.of()));
  }

  void begin(String part, List<Bar> first) {
    staves.merge(part, new Staff(List.of(), first, List.of()), Staff::under);
  }

  void end(String part, List<Bar> last) {
    staves.merge(part, new Staff(List.of(), List.of(), last), Staff::under);
  }

  /** Gives a part the bars that another has so far, transposed up. */
  void copy(String part, String from, int semitones) {
    staves.put(part, staff(from).shifted(semitones));
  }

  void mute(String part) {
    staves.remove(part);
  }

  /** What a part plays in a bar, from 0; null if it rests. */
  @Nullable Bar bar(String part, int index) {
    Staff staff = staff(part);
    int intoLast = index - (bars - staff.last.size());
    if (intoLast >= 0) {
      return staff.last.get(intoLast);
    }
    if (index < staff.first.size()) {
      return staff.first.get(index);
    }
    return staff.body.isEmpty() ? null : staff.body.get(index % staff.body.size());
  }

  private Staff staff(String part) {
    return staves.getOrDefault(part, Staff.EMPTY);
  }
}
