package dev.switchback.game.driving;

import dev.switchback.game.input.Action;
import dev.switchback.game.input.Input;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.view.CameraMount;
import dev.switchback.game.view.PlayerView;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.driver.BrakingAssist;
import java.util.EnumSet;
import java.util.Set;

/** Applies one player's keys and pad to their car, their view and their autopilot. */
final class PlayerInput {
  private final Mode mode;
  private final int player;
  private final SimCar car;
  private final PlayerView viewer;
  private final Input input;
  private final Store<Settings> settings;
  private final Setting viewSetting;

  /**
   * The actions held at the last step. It starts full, so one that is already held does not count
   * as a press.
   */
  private final Set<Action> held = EnumSet.allOf(Action.class);

  private boolean passenger;

  PlayerInput(Mode mode, int player, Input input, Store<Settings> settings) {
    this.mode = mode;
    this.player = player;
    this.input = input;
    this.settings = settings;
    car = mode.drive().car(player);
    viewer = mode.drive().viewers.get(player);
    passenger = car.hasDriver() && mode.offersAutopilot();
    viewSetting = player == 0 ? Setting.VIEW : Setting.SECOND_VIEW;
    viewer.view = CameraMount.ALL.get(settings.get().get(viewSetting));
  }

  /** Whether the player has handed over to the autopilot, and is only watching. */
  boolean isPassenger() {
    return passenger;
  }

  /** Whether the player is asking to rewind. */
  boolean holdsRewind() {
    return !passenger && input.holds(Action.REWIND, settings.get().bindings(), player, 1);
  }

  /** Reads the input for the next step. */
  void read() {
    if (pressed(Action.VIEW)) {
      CameraMount next = viewer.view.next();
      viewer.view = next;
      settings.update(old -> old.with(viewSetting, CameraMount.ALL.indexOf(next)));
    }
    boolean takesOver = pressed(Action.LEFT) || pressed(Action.RIGHT) || pressed(Action.BRAKE);
    if ((pressed(Action.AUTOPILOT) && mode.offersAutopilot()) || (passenger && takesOver)) {
      swapDriver();
    }
    if (!car.hasDriver()) {
      input.setControls(car.controls, settings.get().bindings(), player, mode.drive().players());
      if (settings.get().isOn(Setting.BRAKING_ASSIST)) {
        BrakingAssist.apply(mode.drive().session.world(), car);
      }
    }
  }

  private void swapDriver() {
    passenger = !passenger;
    if (passenger) {
      mode.autopilot(player);
    } else {
      car.handTo(null);
    }
  }

  private boolean pressed(Action action) {
    if (input.holds(action, settings.get().bindings(), player, mode.drive().players())) {
      return held.add(action);
    }
    held.remove(action);
    return false;
  }
}
