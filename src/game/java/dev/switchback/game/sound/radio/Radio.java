package dev.switchback.game.sound.radio;

import dev.switchback.BadInputException;
import dev.switchback.game.sound.music.Score;
import dev.switchback.game.thread.Loader;
import dev.switchback.support.InputFile;
import dev.switchback.support.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Chooses the music: the calm piece in the menus, and on the road one station after another. The
 * stations are the game's pieces, then the player's files, then silence. Only the game's thread may
 * call it; all reading is done on another.
 */
public final class Radio implements AutoCloseable {
  /** The station that is silence. The others count from 1. */
  public static final int OFF = 0;

  /** A station that has been tuned to; {@code of} is the number of stations at that time. */
  public record Station(int number, int of, String name) {}

  private final MusicPlayer player;
  private final MusicFolder folder;
  private final Consumer<Station> listener;
  private final Loader loader = new Loader("radio");
  private boolean started, onRoad;

  /**
   * The current station. Only the loader's thread uses it, so quick presses each move on by one.
   */
  private int tuned;

  /**
   * Reads nothing yet.
   *
   * @param first the station for the first drive
   * @param listener told of each station as it starts, on the game's thread
   * @param notices told of bad files, on any thread
   */
  public Radio(
      MusicPlayer player,
      Path folder,
      int first,
      Consumer<Station> listener,
      Consumer<String> notices) {
    this.player = player;
    this.folder = new MusicFolder(folder, notices);
    this.listener = listener;
    tuned = first;
  }

  /** Keeps the right music playing. Call it in each frame. */
  public void follow(boolean driving) {
    loader.deliver();
    boolean moved = !started || driving != onRoad;
    started = true;
    onRoad = driving;
    if (moved || (!loader.isBusy() && player.hasEnded())) {
      if (!driving) {
        loader.load(this::playInMenus, score -> {});
      } else {
        loader.load(() -> tune(moved ? tuned : tuned + 1, moved && tuned == OFF), listener);
      }
    }
  }

  /** Moves on to the next station. */
  public void next() {
    loader.load(() -> tune(tuned + 1, true), listener);
  }

  /** Whether a piece is being read. */
  public boolean isTuning() {
    return loader.isBusy();
  }

  private Score playInMenus() {
    Score score = Score.named(Score.names("menu").get(0));
    player.play(score.play());
    return score;
  }

  /**
   * Plays a station, skipping bad files. After the last comes silence if {@code mayStop}, or else
   * the first.
   */
  private Station tune(int number, boolean mayStop) {
    List<String> pieces = Score.names("drive");
    List<Path> files = new ArrayList<>(folder.list());
    int fileIndex = number - pieces.size() - 1;
    while (fileIndex >= 0 && fileIndex < files.size()) {
      Path file = files.get(fileIndex);
      try {
        player.play(OggPlayback.open(file));
        return tuned(number, pieces.size() + files.size(), Words.oneLine(InputFile.stem(file)));
      } catch (BadInputException bad) {
        folder.reject(file, bad);
        files.remove(fileIndex);
      }
    }
    int count = pieces.size() + files.size();
    boolean beyond = number == OFF || number > count;
    if (beyond && mayStop) {
      player.play(null);
      return tuned(OFF, count, "Radio off");
    }
    Score score = Score.named(pieces.get(beyond ? 0 : number - 1));
    player.play(score.play());
    return tuned(beyond ? 1 : number, count, score.title);
  }

  private Station tuned(int number, int count, String name) {
    tuned = number;
    return new Station(number, count, name);
  }

  @Override
  public void close() {
    loader.close();
    player.close();
  }
}
