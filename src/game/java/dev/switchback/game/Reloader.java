package dev.switchback.game;

import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.RecipeSource;
import dev.switchback.game.play.Watched;
import dev.switchback.game.thread.Daemons;
import dev.switchback.game.ui.Notices;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Watches the recipe and the theme of the drive under way, and takes them up again when they are
 * saved. It has a thread of its own, so that the game's neither waits nor allocates.
 */
final class Reloader implements AutoCloseable {
  /** A change counts once two looks agree, since editors save in several steps. */
  private static final long NANOS_BETWEEN_LOOKS = 200_000_000;

  /** A drive's files at one moment; null for what is not from a file. */
  private record Edition(@Nullable Watched recipe, @Nullable Watched theme) {
    static Edition loadedBy(Mode mode) {
      RecipeSource source = mode.course().source();
      return new Edition(source == null ? null : source.file(), mode.look().themeFolder());
    }

    Edition again() {
      return new Edition(
          recipe == null ? null : recipe.again(), theme == null ? null : theme.again());
    }
  }

  private record Revision(Mode of, Setup setup, String notice) {}

  private final Screens screens;
  private final Notices notices;
  private final Thread watcher = Daemons.thread(this::watch, "reloads");
  private final AtomicReference<@Nullable Revision> ready = new AtomicReference<>();
  private volatile @Nullable Mode underWay;
  private volatile String mistake = "";
  private volatile String lastRefusal = "";
  private volatile boolean open = true;

  Reloader(Screens screens, Notices notices) {
    this.screens = screens;
    this.notices = notices;
    watcher.start();
  }

  /** Takes up a revision that is ready; called once a frame. */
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

  /** Why the files as they now are could not be taken up; empty unless that is so. */
  String mistake() {
    return underWay == null ? "" : mistake;
  }

  private void watch() {
    Edition seen = null;
    Edition refused = null;
    String reason = "";
    while (open) {
      LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
      Mode mode = ready.get() == null ? underWay : null;
      if (mode != null) {
        Edition loaded = Edition.loadedBy(mode);
        Edition now = loaded.again();
        if (now.equals(seen) && !now.equals(loaded) && !now.equals(refused)) {
          try {
            ready.set(revise(mode, loaded, now));
          } catch (RuntimeException | Error e) {
            refused = now;
            reason = Notices.shortened("Not reloaded: " + Words.failure(e));
            lastRefusal = reason;
            notices.add(reason);
          }
        }
        seen = now;
        mistake = now.equals(refused) ? reason : "";
      }
    }
  }

  private Revision revise(Mode mode, Edition loaded, Edition now) {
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
    open = false;
    LockSupport.unpark(watcher);
  }
}
