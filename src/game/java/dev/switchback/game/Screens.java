package dev.switchback.game;

import dev.switchback.BadInputException;
import dev.switchback.game.circuits.Catalogue;
import dev.switchback.game.circuits.CircuitMenus;
import dev.switchback.game.cups.CupMenus;
import dev.switchback.game.driving.DriveScreen;
import dev.switchback.game.driving.PauseScreen;
import dev.switchback.game.driving.ResultsScreen;
import dev.switchback.game.endless.ArcadeMode;
import dev.switchback.game.endless.RunSetupScreen;
import dev.switchback.game.free.CruiseMode;
import dev.switchback.game.input.InputEvent;
import dev.switchback.game.mode.Code;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.mode.RunContest;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Resources;
import dev.switchback.game.play.Seeds;
import dev.switchback.game.replays.CodeCorner;
import dev.switchback.game.replays.CodeFormat;
import dev.switchback.game.replays.ReplayFile;
import dev.switchback.game.replays.ReplayScreen;
import dev.switchback.game.replays.ReplayWriter;
import dev.switchback.game.screen.Devices;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.thread.Worker;
import dev.switchback.game.title.DemoMode;
import dev.switchback.game.title.TitleScreen;
import dev.switchback.game.tour.ArrivalScreen;
import dev.switchback.game.tour.GrandTourMode;
import dev.switchback.game.tour.TourSetup;
import dev.switchback.game.ui.Widgets;
import dev.switchback.sim.session.VerifiedGhost;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Which mode is running and which screen is over it. It joins the features, whose screens make each
 * other.
 */
final class Screens implements Navigator, AutoCloseable {

  /**
   * The menu that follows a drive ignores input for this long, since the driving keys may still be
   * held.
   */
  private static final double MENU_DELAY_SECONDS = 0.7;

  private final Resources resources;

  private final Catalogue catalogue;
  private final Devices devices;
  private final Widgets widgets;

  private final CodeCorner codeCorner;
  private final CircuitMenus circuits;
  private final CupMenus cups;
  private final Worker starts = new Worker("starts");

  /** Where the focus was on each screen, for when the player comes back to it. */
  private final Map<Screen, Integer> savedFocus = new WeakHashMap<>();

  private final TitleScreen title;
  private Mode mode;
  private Screen screen;
  private @Nullable Screen next;

  private double menuDelayLeft;
  private boolean quitting;

  /** Why the last code was refused. */
  private String codeFault = "";

  /** Starts a mode; a demo has the title screen over it. */
  Screens(Resources resources, Catalogue catalogue, Devices devices, Setup first) {
    this.resources = resources;
    this.catalogue = catalogue;
    this.devices = devices;

    widgets = new Widgets(devices.canvas(), devices.mixer());
    circuits = new CircuitMenus(this, catalogue);
    cups = new CupMenus(this, catalogue);
    codeCorner = new CodeCorner(devices.input(), resources.notices());
    title = new TitleScreen(this, circuits, cups);
    savedFocus.put(title, title.firstFocus());
    mode = first.start(resources);
    screen = mode.isDemo() ? title : new DriveScreen(this, mode);
    widgets.focusOn(savedFocus.getOrDefault(screen, 0));
  }

  /** Lets time pass, before a frame is projected. */
  void advance(long nanos) {
    // A change of screen that is due drops a start that is still loading, so it goes first.
    changeScreen();
    starts.deliver();
    changeScreen();
    screen.advance(mode.drive(), nanos);
    menuDelayLeft =
        screen.isDriving() && next != null ? MENU_DELAY_SECONDS : menuDelayLeft - nanos * 1e-9;
    if (screen.isDriving() || menuDelayLeft > 0) {
      devices.input().stopRepeats();
    }
    changeScreen();
  }

  /** Draws the screen on the canvas, and lets it answer an input event. */
  void present(InputEvent event) {
    widgets.begin(
        menuDelayLeft > 0 ? InputEvent.NOTHING : event,
        devices.input().pointerX,
        devices.input().pointerY);
    screen.show(widgets);
    Optional<Code> code = screen.code();
    if (code.isPresent()) {
      codeCorner.show(widgets, code.get());
    }
    if (mode.isDemo() && widgets.take(InputEvent.Kind.PASTE)) {
      open(devices.input().clipboard.get());
    }
    widgets.end();
    changeScreen();
  }

  private void changeScreen() {
    if (next != null) {
      savedFocus.put(screen, widgets.focus());
      screen = next;
      next = null;
      starts.cancel();
      widgets.focusOn(savedFocus.getOrDefault(screen, 0));
      devices.input().forgetTaps();
      devices.mixer().silence();
    }
  }

  @Override
  public Resources resources() {
    return resources;
  }

  @Override
  public Devices devices() {
    return devices;
  }

  Mode mode() {
    return mode;
  }

  Screen screen() {
    return screen;
  }

  /** Whether a drive that the player has asked for is being made ready. */
  public boolean isLoading() {
    return starts.isBusy();
  }

  boolean isQuitting() {
    return quitting;
  }

  @Override
  public void show(Screen other) {
    next = other;
  }

  @Override
  public void play(Setup setup) {
    mode = setup.start(resources);
    show(new DriveScreen(this, mode));
  }

  @Override
  public void playWhenReady(Supplier<Setup> slow) {
    whenReady(slow, this::play);
  }

  private <T> void whenReady(Supplier<T> slow, Consumer<T> then) {
    starts.cancel();
    starts.submit(slow, then);
  }

  /** Whether the player is in the middle of a drive, paused or not. */
  boolean isOnTheRoad() {
    return next == null
        && (screen.isDriving() || screen instanceof PauseScreen)
        && !mode.drive().session.isOver();
  }

  /** Replaces the drive with one on its edited files. A paused drive stays paused. */
  void revise(Setup setup) {
    boolean onAutopilot = mode.offersAutopilot() && mode.drive().car(0).hasDriver();
    mode = setup.start(resources);
    if (onAutopilot && mode.offersAutopilot()) {
      mode.autopilot(0);
    }
    Screen driving = new DriveScreen(this, mode);
    show(screen.isDriving() ? driving : new PauseScreen(this, driving, mode));
  }

  @Override
  public void showTitle() {
    if (!mode.isDemo()) {
      mode = DemoMode.onSeed(Seeds.draw()).start(resources);
    }
    show(title);
  }

  @Override
  public void showCircuits() {
    showTitle();
    circuits.showLastSelection();
  }

  void showMyTracks() {
    circuits.showMyTracks();
  }

  @Override
  public void showResults(Mode ended) {
    ended.end();
    show(
        ended instanceof GrandTourMode grand && grand.tour.hasArrived()
            ? new ArrivalScreen(this, grand)
            : new ResultsScreen(this, ended));
  }

  private void setUpRace(Circuit circuit) {
    circuits.setUpRace(screen, circuit);
  }

  /** Offers a time trial against a shared lap. */
  void setUpTrial(Circuit circuit, VerifiedGhost ghost) {
    circuits.setUpTrial(title, circuit, ghost);
  }

  @Override
  public void showStandings(String cupKey) {
    cups.showStandings(cupKey);
  }

  @Override
  public void open(String text) {
    withdrawCodeFault();
    Code code;
    try {
      code = CodeFormat.read(text);
    } catch (BadInputException e) {
      codeFault = String.valueOf(e.getMessage());
      throw e;
    }
    if (code instanceof Code.Run run) {
      RunContest contest = run.arcade() ? ArcadeMode.CONTEST : CruiseMode.CONTEST;
      show(new RunSetupScreen(this, screen, contest).onRoadOfCode(run.recipe()));
    } else if (code instanceof Code.Tour tour) {
      show(TourSetup.screen(this, screen, tour.seed()));
    } else if (code instanceof Code.Generated generated) {
      whenReady(generated::build, this::setUpRace);
    } else if (code instanceof Code.Imported imported) {
      whenReady(
          () -> catalogue.ownTrack(imported.fingerprint(), "That code is for"), this::setUpRace);
    }
  }

  @Override
  public void withdrawCodeFault() {
    resources.notices().withdraw(codeFault);
  }

  @Override
  public void watch(Path file) {
    whenReady(() -> ReplayFile.load(file).resolve(catalogue, resources.themes()), this::watch);
  }

  @Override
  public void watch(Replay replay) {
    whenReady(replay::setup, setup -> show(replayScreen(replay, setup)));
  }

  private Screen replayScreen(Replay replay, Setup setup) {
    Mode modeBefore = mode;
    Screen screenBefore = screen;
    Supplier<Mode> start =
        () -> {
          mode = setup.start(resources);
          return mode;
        };
    Runnable leave =
        () -> {
          mode = modeBefore;
          show(screenBefore);
        };
    return new ReplayScreen(replay, start, leave, this);
  }

  @Override
  public void save(Replay replay) {
    resources
        .saves()
        .keepReplay(replay.title(), () -> ReplayWriter.write(replay, resources.themes()));
  }

  @Override
  public void quit() {
    quitting = true;
  }

  @Override
  public void close() {
    starts.close();
  }
}
