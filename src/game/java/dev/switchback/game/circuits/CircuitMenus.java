package dev.switchback.game.circuits;

import dev.switchback.game.play.Circuit;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.sim.session.VerifiedGhost;
import org.jspecify.annotations.Nullable;

/** The way into the screens of the circuits, and what they share. */
public final class CircuitMenus {
  final Navigator navigator;
  final Catalogue catalogue;
  final CircuitCard card;
  private @Nullable Screen lastSelection;

  public CircuitMenus(Navigator navigator, Catalogue catalogue) {
    this.navigator = navigator;
    this.catalogue = catalogue;
    card = new CircuitCard(catalogue, navigator.resources());
  }

  public void showPresets() {
    showSelection(CircuitSource.PRESETS);
  }

  public void showMyTracks() {
    showSelection(CircuitSource.MY_TRACKS);
  }

  private void showSelection(CircuitSource source) {
    Screen selection = new SelectScreen(this, source);
    lastSelection = selection;
    navigator.show(selection);
  }

  /** Goes back to the page of circuits that the player last chose from. */
  public void showLastSelection() {
    if (lastSelection == null) {
      showPresets();
    } else {
      navigator.show(lastSelection);
    }
  }

  /** Asks for the rules of a race. */
  public void setUpRace(Screen previous, Circuit circuit) {
    navigator.show(new RaceSetupScreen(this, previous, circuit));
  }

  /** Offers a time trial against a shared lap. */
  public void setUpTrial(Screen previous, Circuit circuit, VerifiedGhost ghost) {
    navigator.show(new RaceSetupScreen(this, previous, circuit).against(ghost));
  }
}
