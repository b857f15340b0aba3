package dev.switchback.game.save;

import dev.switchback.road.Road;
import dev.switchback.sim.Rules;
import dev.switchback.sim.VerifiedGhost;
import dev.switchback.support.TomlSection;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The folder of ghosts, with one for each road and edition of the rules. Reading one replays it, so
 * only the writer's thread uses this.
 */
final class Ghosts {
  private final Path folder;
  private final Consumer<String> notices;

  /** A store holds on to its road, so only those that know more than the disk does are kept. */
  private final Map<Path, Store<Optional<GhostFile>>> troubled = new HashMap<>();

  Ghosts(Path folder, Consumer<String> notices) {
    this.folder = folder;
    this.notices = notices;
  }

  /** A lap under rules 1 stands in until there is one under the current rules. */
  Optional<VerifiedGhost> best(String fingerprint, Road road) {
    return best(fileFor(fingerprint, Rules.CURRENT), road)
        .or(() -> best(fileFor(fingerprint, Rules.ONE), road));
  }

  private Optional<VerifiedGhost> best(Path file, Road road) {
    Store<Optional<GhostFile>> store = open(file, road);
    keepIfTroubled(file, store);
    return store.get().flatMap(kept -> VerifiedGhost.of(kept.ghost(), road));
  }

  void offer(GhostFile lap, Road road) {
    Path file = fileFor(lap.road(), lap.ghost().rules);
    Store<Optional<GhostFile>> store = open(file, road);
    store.update(
        kept ->
            kept.filter(old -> old.ghost().seconds <= lap.ghost().seconds)
                .or(() -> Optional.of(lap)));
    keepIfTroubled(file, store);
  }

  /** Tries once more those that could not be written. */
  void flush() {
    troubled.values().forEach(Store::flush);
  }

  /** Rules 1 have the plain name, which is where release 1.0.0 put them. */
  private Path fileFor(String fingerprint, Rules rules) {
    return folder.resolve(
        fingerprint + (rules == Rules.ONE ? "" : "-rules" + rules.number) + ".ghost");
  }

  private Store<Optional<GhostFile>> open(Path file, Road road) {
    Store<Optional<GhostFile>> store = troubled.get(file);
    return store != null
        ? store
        : new Store<>(file, new Replaying(road), Optional.empty(), Runnable::run, notices);
  }

  private void keepIfTroubled(Path file, Store<Optional<GhostFile>> store) {
    if (store.hasHadTrouble()) {
      troubled.put(file, store);
    }
  }

  /** Takes a ghost that does not replay for a damaged file, which a store sets aside. */
  private static final class Replaying implements Format<Optional<GhostFile>> {
    private final GhostFormat format = new GhostFormat();
    private final Road road;

    Replaying(Road road) {
      this.road = road;
    }

    @Override
    public int version() {
      return format.version();
    }

    @Override
    public boolean isNewer(TomlSection top) {
      return format.isNewer(top);
    }

    @Override
    public Optional<GhostFile> read(TomlSection top) {
      GhostFile file = format.read(top);
      if (VerifiedGhost.of(file.ghost(), road).isEmpty()) {
        throw top.complaint(
            "seconds", "is " + file.ghost().seconds + ", but the lap does not replay to that time");
      }
      return Optional.of(file);
    }

    @Override
    public String write(Optional<GhostFile> value) {
      return format.write(value.orElseThrow());
    }
  }
}
