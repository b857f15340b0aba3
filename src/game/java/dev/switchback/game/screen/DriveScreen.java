package dev.switchback.game.screen;

import dev.switchback.game.hud.Coach;
import dev.switchback.game.hud.Hud;
import dev.switchback.game.input.Bindings;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.play.Drive;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.sound.Sources;
import dev.switchback.game.ui.Widgets;
import java.util.List;
import java.util.stream.IntStream;

/** Driving: takes the players' controls, lets the mode follow each step, and shows each a HUD. */
final class DriveScreen implements Screen {
  private static final double SECONDS_TO_RESULTS = 3;

  private final Navigator navigator;
  private final Mode mode;
  private final Devices devices;
  private final Store<Settings> settings;
  private final List<Seat> seats;
  private final List<Hud> huds;
  private final Sources sources;
  private final Coach coach;
  private final Runnable beforeStep = this::readControls;
  private final Runnable afterStep = this::followEvents;
  private double sinceOver;

  DriveScreen(Navigator navigator, Mode mode, Devices devices, Store<Settings> settings) {
    this.navigator = navigator;
    this.mode = mode;
    this.devices = devices;
    this.settings = settings;
    sources = mode.drive().sources();
    Bindings keys = settings.get().bindings();
    seats =
        IntStream.range(0, mode.drive().players())
            .mapToObj(player -> new Seat(mode, player, devices.input(), settings))
            .toList();
    huds = devices.huds(mode.drive(), keys);
    coach =
        new Coach(
            mode.drive().session,
            mode.drive().car(0),
            settings,
            action -> devices.nameOf(action, settings.get().bindings()));
  }

  @Override
  public boolean isDriving() {
    return true;
  }

  @Override
  public void advance(Drive drive, long nanos) {
    drive.advance(nanos, beforeStep, afterStep);
    sinceOver += drive.session.isOver() ? nanos * 1e-9 : 0;
    if (sinceOver > SECONDS_TO_RESULTS) {
      mode.end();
      navigator.show(new ResultsScreen(navigator, mode));
    }
  }

  private void readControls() {
    for (int player = 0; player < seats.size(); player++) {
      seats.get(player).read();
    }
    devices.input().forgetTaps();
  }

  private void followEvents() {
    devices.mixer().follow(sources);
    for (int player = 0; player < huds.size(); player++) {
      huds.get(player).follow();
      mode.follow(player, huds.get(player).announcer);
    }
    if (huds.size() == 1) {
      coach.follow();
    }
  }

  @Override
  public void show(Widgets ui) {
    for (int player = 0; player < huds.size(); player++) {
      Hud hud = huds.get(player);
      devices.focusCanvas().accept(player);
      if (!seats.get(player).isPassenger()) {
        hud.begin(settings.get().isOn(Setting.MIRROR));
        mode.draw(player, hud);
        hud.finish(settings.get().isOn(Setting.MILES));
        hud.drawHelp(mode.offersAutopilot());
      }
    }
    coach.draw(ui.canvas, huds.get(0).announcer);
    if (ui.gesture().pauses()) {
      navigator.show(new PauseScreen(navigator, this, mode));
    } else {
      mode.press(ui.gesture().key(), navigator);
    }
  }
}
