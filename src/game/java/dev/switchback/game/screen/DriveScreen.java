package dev.switchback.game.screen;

import dev.switchback.game.hud.Hud;
import dev.switchback.game.input.Bindings;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.play.Drive;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.sound.Sources;
import dev.switchback.game.ui.Widgets;
import dev.switchback.sim.Car;
import dev.switchback.sim.driver.BrakingAssist;
import java.util.List;
import java.util.stream.IntStream;

/** Driving: takes the players' controls, lets the mode follow each step, and shows each a HUD. */
final class DriveScreen implements Screen {
  private static final double SECONDS_TO_RESULTS = 3;

  private final Navigator navigator;
  private final Mode mode;
  private final Devices devices;
  private final Store<Settings> settings;
  private final List<Hud> huds;
  private final Sources sources;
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
    huds =
        IntStream.range(0, mode.drive().players())
            .mapToObj(
                player ->
                    new Hud(
                        mode.drive(),
                        player,
                        devices.canvas(),
                        devices.mixer(),
                        keys,
                        devices.keyNames()))
            .toList();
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
    for (int player = 0; player < huds.size(); player++) {
      Car car = mode.drive().car(player);
      if (!car.hasDriver()) {
        devices.input().drive(car.controls, settings.get().bindings(), player, huds.size());
        if (settings.get().isOn(Setting.BRAKING_ASSIST)) {
          BrakingAssist.apply(mode.drive().session.world(), car);
        }
      }
    }
    devices.input().forgetTaps();
  }

  private void followEvents() {
    devices.mixer().follow(sources);
    for (int player = 0; player < huds.size(); player++) {
      huds.get(player).follow();
      mode.follow(player, huds.get(player).announcer);
    }
  }

  @Override
  public void show(Widgets ui) {
    for (int player = 0; player < huds.size(); player++) {
      Hud hud = huds.get(player);
      devices.focusCanvas().accept(player);
      hud.begin(settings.get().isOn(Setting.MIRROR));
      mode.draw(player, hud);
      hud.finish(settings.get().isOn(Setting.MILES));
    }
    if (ui.gesture().pauses()) {
      navigator.show(new PauseScreen(navigator, this, mode));
    } else {
      mode.press(ui.gesture().key(), navigator);
    }
  }
}
