package dev.switchback.game.screen;

import dev.switchback.game.career.Cup;
import dev.switchback.game.play.Catalogue;
import dev.switchback.game.play.Garage;
import dev.switchback.game.play.Resources;
import dev.switchback.game.save.Progress;
import dev.switchback.game.save.Setting;
import dev.switchback.game.sound.Mixer;
import dev.switchback.game.view.Livery;
import dev.switchback.sim.rules.CarType;
import dev.switchback.vehicle.VehiclePicture;
import java.util.List;
import java.util.stream.Stream;

/** What the pages of the cups and the garage share. */
record Career(Navigator navigator, Resources resources, Catalogue catalogue, Mixer mixer, Art art) {
  Progress progress() {
    return resources.saves().progress.get();
  }

  Garage garage() {
    return new Garage(resources.saves());
  }

  /** Whether the player has asked for less movement. */
  boolean isStill() {
    return resources.settings().isOn(Setting.REDUCED_MOTION);
  }

  /** How each of a cup's entrants is shown, by its number. */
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
