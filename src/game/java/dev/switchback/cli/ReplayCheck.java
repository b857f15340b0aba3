package dev.switchback.cli;

import com.google.gson.JsonObject;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.mode.RunContest;
import dev.switchback.game.play.Outcome;
import dev.switchback.game.play.Playback;
import dev.switchback.game.play.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** Drives a replay again, and says whether it ends as it claims. */
final class ReplayCheck {
  /** A replay longer than this shows its progress, once for each such stretch. */
  private static final Duration STRETCH = Duration.ofMinutes(10);

  private ReplayCheck() {}

  static void print(Replay replay, boolean json, Console console) {
    Outcome claimed = replay.recording().outcome;
    Outcome found = drive(replay, console);
    boolean scored = replay.contest() instanceof RunContest;
    if (json) {
      JsonObject report = new JsonObject();
      report.addProperty("seconds", found.seconds());
      report.addProperty("matches", found.equals(claimed));
      if (scored) {
        report.addProperty("score", found.score());
      }
      console.printJson(report);
      return;
    }
    String result = describe(found, scored);
    String claim = describe(claimed, scored);
    String verdict =
        found.equals(claimed)
            ? ", which matches the replay"
            : result.equals(claim)
                ? ", but the cars do not end where the replay has them"
                : ", but the replay claims " + claim;
    console
        .out()
        .println(
            result
                + verdict
                + " ("
                + replay.title()
                + "; rules "
                + replay.lineup().rules().number
                + ")");
  }

  private static String describe(Outcome outcome, boolean scored) {
    return outcome.seconds() + " s" + (scored ? " and " + outcome.score() + " points" : "");
  }

  /** A mode needs a player's folder. An empty one keeps the real one out of it. */
  private static Outcome drive(Replay replay, Console console) {
    try {
      Path empty = Files.createTempDirectory("switchback");
      Resources resources = Resources.open(empty, notice -> {});
      try {
        return play(
            new Playback(replay.setup().start(resources).drive(), replay.recording()), console);
      } finally {
        resources.saves().close();
        Files.delete(empty);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Outcome play(Playback playback, Console console) {
    while (playback.secondsInAll() > (double) STRETCH.toSeconds() && !playback.isFinished()) {
      playback.advance(STRETCH.toNanos(), () -> {});
      console.progress(
          "replaying", (long) (100 * (playback.secondsPlayed() / playback.secondsInAll())), 100);
    }
    return playback.finish();
  }
}
