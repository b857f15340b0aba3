package dev.switchback.game;

import dev.switchback.BadInputException;
import dev.switchback.game.circuits.Catalogue;
import dev.switchback.game.input.Input;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.replays.ReplayFile;
import dev.switchback.game.save.GhostFile;
import dev.switchback.game.thread.Worker;
import dev.switchback.game.ui.Notices;
import dev.switchback.sim.session.VerifiedGhost;
import dev.switchback.support.InputFile;
import java.nio.file.Path;

/**
 * Takes in the roads, ghosts and replays that are dropped on the window, in order, off the game's
 * thread.
 */
final class Drops implements AutoCloseable {
  private record SharedLap(Circuit circuit, VerifiedGhost ghost) {}

  private final Catalogue catalogue;
  private final Screens screens;
  private final Notices notices;
  private final Worker worker = new Worker("dropped files");

  private volatile double progress;

  Drops(Catalogue catalogue, Screens screens, Notices notices) {
    this.catalogue = catalogue;
    this.screens = screens;
    this.notices = notices;
  }

  /** Starts on a file that has been dropped, and shows one that is ready; called once a frame. */
  void follow(Input input) {
    Path file = input.nextDropped();
    if (file != null && InputFile.extension(file).equals("ghost")) {
      worker.submit(() -> readGhost(file), this::offerGhost);
    } else if (file != null && ReplayFile.hasReplayExtension(file)) {
      offerReplay(file);
    } else if (file != null) {
      worker.submit(() -> adopt(file), this::offerTrack);
    }
    worker.deliver();
  }

  private Path adopt(Path file) {
    try {
      return catalogue.folder.importFile(file, share -> progress = share);
    } finally {
      progress = 0;
    }
  }

  /** How far the reading of a road has got, from 0 to 1. */
  double progress() {
    return progress;
  }

  private SharedLap readGhost(Path file) {
    GhostFile shared = GhostFile.load(file);
    Circuit circuit = catalogue.circuitOf(shared);
    return new SharedLap(
        circuit,
        VerifiedGhost.of(shared.ghost(), circuit.track)
            .orElseThrow(
                () -> new BadInputException(file + " does not drive the lap that it claims.")));
  }

  // A menu is shown only where that would not throw away a drive.

  private void offerGhost(SharedLap lap) {
    if (screens.mode().isDemo()) {
      screens.setUpTrial(lap.circuit, lap.ghost);
    } else {
      notices.add("Leave this drive, and drop the ghost again to race it.");
    }
  }

  private void offerReplay(Path file) {
    if (screens.mode().isDemo()) {
      screens.watch(file);
    } else {
      notices.add("Leave this drive, and drop the replay again to watch it.");
    }
  }

  private void offerTrack(Path kept) {
    if (screens.mode().isDemo()) {
      screens.showMyTracks();
    } else {
      notices.add(kept.getFileName() + " is now among the circuits, under My tracks.");
    }
  }

  boolean isBusy() {
    return worker.isBusy();
  }

  @Override
  public void close() {
    worker.close();
  }
}
