package dev.switchback.game;

import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.FileStamp;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.RecipeSource;
import dev.switchback.game.thread.Worker;
import dev.switchback.game.ui.Notices;
import dev.switchback.support.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Watches the recipe and the theme of the drive under way, and reloads them when they are saved. A
 * worker does the checking, so that the game's thread neither waits nor allocates.
 */
final class Reloader implements AutoCloseable {
  /** A change counts once two checks agree, since editors save in several steps. */
  private static final Duration CHECK_INTERVAL = Duration.ofMillis(200);

  /** A drive's files at one moment; null for what is not from a file. */
  private record FileVersions(@Nullable FileStamp recipe, @Nullable FileStamp theme) {
    static FileVersions loadedBy(Mode mode) {
      RecipeSource source = mode.course().source();
      return new FileVersions(source == null ? null : source.file(), mode.look().themeFolder());
    }

    FileVersions again() {
      return new FileVersions(
          recipe == null ? null : recipe.again(), theme == null ? null : theme.again());
    }
  }

  private record Revision(Mode of, Setup setup, String notice) {}

  private final Screens screens;
  private final Notices notices;
  private final Worker worker = new Worker("reloads");
  private final AtomicReference<@Nullable Revision> ready = new AtomicReference<>();
  private volatile @Nullable Mode underWay;
  private volatile String mistake = "";
  private volatile String lastRefusal = "";

  /** The files at the last check. Only the worker uses this. */
  private @Nullable FileVersions seen;

  /** The last files that could not be loaded. Only the worker uses this. */
  private @Nullable FileVersions refused;

  Reloader(Screens screens, Notices notices) {
    this.screens = screens;
    this.notices = notices;
    worker.repeat(CHECK_INTERVAL, this::check);
  }

  /** Applies a revision that is ready; called once a frame. */
  void follow() {
    Mode mode = screens.isOnTheRoad() ? screens.mode() : null;
    Revision revision = ready.getAndSet(null);
    boolean due = revision != null && revision.of.equals(mode);
    underWay = due ? null : mode;
    if (revision != null && due) {
      screens.revise(revision.setup);
      notices.withdraw(lastRefusal);
      notices.add(revision.notice);
    }
  }

  /** Why the files as they now are could not be loaded; empty if they could. */
  String mistake() {
    return underWay == null ? "" : mistake;
  }

  private void check() {
    Mode mode = ready.get() == null ? underWay : null;
    if (mode == null) {
      return;
    }
    FileVersions loaded = FileVersions.loadedBy(mode);
    FileVersions now = loaded.again();
    if (now.equals(seen) && !now.equals(loaded) && !now.equals(refused)) {
      try {
        ready.set(revise(mode, loaded, now));
      } catch (RuntimeException | Error e) {
        refused = now;
        lastRefusal = Notices.shortened("Not reloaded: " + Words.failure(e));
        notices.add(lastRefusal);
      }
    }
    seen = now;
    mistake = now.equals(refused) ? lastRefusal : "";
  }

  private Revision revise(Mode mode, FileVersions loaded, FileVersions now) {
    Course course = mode.course();
    Look look = mode.look();
    List<String> names = new ArrayList<>();
    RecipeSource source = course.source();
    if (source != null && !source.file().equals(now.recipe)) {
      course = RecipeSource.load(source.file().path(), source.asked(), notices::add);
      names.add(String.valueOf(source.file().path().getFileName()));
      if (loaded.theme == null && !course.recipe().theme().equals(mode.course().recipe().theme())) {
        // A landscape that has just been written in the recipe outranks one from the menu.
        look = new Look(null, look.hour(), look.weather());
      }
    }
    if (loaded.theme != null && !loaded.theme.equals(now.theme)) {
      look = look.withThemeIn(loaded.theme.path(), notices::add);
      names.add("the theme");
    }
    return new Revision(
        mode, mode.revised(course, look), "Reloaded " + String.join(" and ", names));
  }

  @Override
  public void close() {
    worker.close();
  }
}
