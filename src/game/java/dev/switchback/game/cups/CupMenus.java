package dev.switchback.game.cups;

import dev.switchback.game.circuits.Catalogue;
import dev.switchback.game.play.Garage;
import dev.switchback.game.play.Resources;
import dev.switchback.game.save.Progress;
import dev.switchback.game.save.Setting;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.view.Livery;
import dev.switchback.sim.rules.CarType;
import dev.switchback.vehicle.VehiclePicture;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The way into the screens of the cups and the garage, and what they share. */
public final class CupMenus {
  final Navigator navigator;
  final Resources resources;
  final Catalogue catalogue;
  final CupArt art = new CupArt();

  /** Made when it is first shown, and then kept, with its seed and its focus. */
  private @Nullable Screen cups;

  public CupMenus(Navigator navigator, Catalogue catalogue) {
    this.navigator = navigator;
    this.catalogue = catalogue;
    resources = navigator.resources();
  }

  public void showCups() {
    navigator.show(cups());
  }

  /** Shows a cup's table, with the points of the race that has just ended. */
  public void showStandings(String cupKey) {
    navigator.show(new CupScreen(this, Cups.withKey(cupKey).orElseThrow(), true));
  }

  public void showGarage(Screen previous) {
    navigator.show(new GarageScreen(this, previous));
  }

  Screen cups() {
    if (cups == null) {
      cups = new CupsScreen(this);
    }
    return cups;
  }

  Progress progress() {
    return resources.saves().progress.get();
  }

  Garage garage() {
    return new Garage(resources.saves());
  }

  /** Whether the player has asked for less movement. */
  boolean reducesMotion() {
    return resources.settings().isOn(Setting.REDUCED_MOTION);
  }

  /** The name and car of each of a cup's entrants, by entrant number. */
  List<Competitor> competitors(Cup cup) {
    CarType own = garage().car(0);
    return Stream.concat(
            Stream.of(competitor("You", own, garage().livery(own))),
            cup.rivals().stream()
                .map(rival -> competitor(rival.team().name(), rival.type(), rival.team().livery())))
        .toList();
  }

  private Competitor competitor(String name, CarType type, Livery livery) {
    return new Competitor(name, resources.art().showroom(type), livery);
  }

  /** A name with its car. */
  record Competitor(String name, VehiclePicture car, Livery livery) {}
}
