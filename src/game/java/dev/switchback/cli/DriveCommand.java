package dev.switchback.cli;

import dev.switchback.game.Launch;
import dev.switchback.game.free.FreeDriving;
import dev.switchback.game.play.Course;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code switchback drive}. */
@Command(
    name = "drive",
    description =
        "Goes straight onto a road: a cruise if it is endless or public, else a time trial.")
final class DriveCommand implements Task {
  @Mixin RoadOptions road = new RoadOptions();
  @Mixin LookOptions look = new LookOptions();
  @Mixin RendererOption renderer = new RendererOption();

  @Override
  public void run(Console console) {
    List<String> notes = new ArrayList<>();
    Course course = road.course(notes::add, console);
    Launch.play(FreeDriving.on(course, look.look(console)), notes, renderer.given, console::note);
  }
}
