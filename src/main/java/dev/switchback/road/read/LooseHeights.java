package dev.switchback.road.read;

import static dev.switchback.road.trace.Trace.Channel.HEIGHT;
import static dev.switchback.road.trace.Trace.Channel.SECONDS;

import dev.switchback.road.shape.Survey;
import dev.switchback.road.trace.Trace;
import java.util.stream.IntStream;

/**
 * Heights that come in records of their own, apart from the positions. They are matched to the
 * positions by time or, if the times are unusable, by their order in the file.
 */
final class LooseHeights {
  /** A line keeps its own heights unless there are this many times as many loose ones. */
  private static final int LOOSE_TO_OWN_RATIO = 4;

  /** X is the number of positions that had been read before each height. */
  private final Trace heights = new Trace(false);

  void add(int positionsBefore, double height, double seconds) {
    if (!Double.isNaN(height) && heights.size() < Survey.MAX_POINTS) {
      Lines.addTo(heights, positionsBefore, 0, height, seconds);
    }
  }

  /** Gives the heights to a line that lacks its own, and returns how many it used. */
  int giveTo(Trace line) {
    long own =
        IntStream.range(0, line.size()).filter(i -> Math.abs(line.get(HEIGHT, i)) > 0).count();
    if (line.size() < 2 || LOOSE_TO_OWN_RATIO * own >= Math.min(heights.size(), line.size())) {
      return 0;
    }
    boolean timed = runsForwards(line) && runsForwards(heights) && overlapsInTime(line);
    for (int h = 0, i = 0; h < heights.size(); h++) {
      // Moves on to the position that is nearest in time.
      while (timed
          && i + 1 < line.size()
          && line.get(SECONDS, i) + line.get(SECONDS, i + 1) < 2 * heights.get(SECONDS, h)) {
        i++;
      }
      line.set(
          HEIGHT,
          timed ? i : Math.max(0, Math.min(line.size(), (int) heights.x(h)) - 1),
          heights.get(HEIGHT, h));
    }
    return heights.size();
  }

  private boolean overlapsInTime(Trace line) {
    return heights.get(SECONDS, 0) < line.get(SECONDS, line.size() - 1)
        && line.get(SECONDS, 0) < heights.get(SECONDS, heights.size() - 1);
  }

  private static boolean runsForwards(Trace trace) {
    return IntStream.range(1, trace.size())
        .allMatch(i -> trace.get(SECONDS, i) >= trace.get(SECONDS, i - 1));
  }
}
