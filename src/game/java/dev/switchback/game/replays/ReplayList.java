package dev.switchback.game.replays;

import dev.switchback.BadInputException;
import dev.switchback.game.screen.Column;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import dev.switchback.support.InputFile;
import dev.switchback.support.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The replays in the player's folder, the latest first, a page at a time. */
final class ReplayList {
  private final Navigator navigator;
  private final Path folder;
  private List<Path> files = List.of();
  private int page;

  ReplayList(Navigator navigator, Path folder) {
    this.navigator = navigator;
    this.folder = folder;
  }

  /** Names begin with the date and the time, so they sort by age. */
  void refresh() {
    page = 0;
    try (Stream<Path> all = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
      files = all.filter(ReplayFile::hasReplayExtension).sorted(Comparator.reverseOrder()).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException("Cannot read the folder " + folder + ".", e);
    }
  }

  void show(Widgets ui, double x, double y, double wide, int rows) {
    Canvas canvas = ui.canvas;
    int perPage = files.size() > rows ? rows - 1 : rows;
    if (files.isEmpty()) {
      canvas.headline("No replays yet", 34, x + wide / 2, y + 150, Canvas.CENTRE, UiColours.WHITE);
      canvas.text(
          canvas.body,
          "Save one from the results of a race or a run.",
          20,
          x + wide / 2,
          y + 194,
          Canvas.CENTRE,
          UiColours.MUTED);
    } else if (files.size() > perPage) {
      page =
          ui.pager(
              page, files.size(), perPage, x + wide / 4, y + perPage * Widgets.PITCH, wide / 2);
    }
    Column list = new Column(ui, x, y, wide);
    for (Path file : files.subList(page * perPage, Math.min(files.size(), (page + 1) * perPage))) {
      if (list.button(Words.oneLine(InputFile.stem(file)))) {
        navigator.watch(file);
      }
    }
    Screen.hint(canvas, "Drop a replay on this window, or put it in " + folder);
  }
}
