package dev.switchback.game.save;

import dev.switchback.road.Road;
import dev.switchback.road.built.Fingerprint;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.session.VerifiedGhost;
import dev.switchback.support.TomlSection;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The folder of ghosts, with one for each variant of a road and each edition of the rules. Reading
 * one replays it, so only the writer's thread uses this.
 */
final class Ghosts {
  private final Path folder;
  private final Consumer<String> notices;

  /**
   * The stores whose changes have not reached the disk. No others are kept, since each holds its
   * road in memory.
   */
  private final Map<Path, Store<Optional<GhostFile>>> troubled = new HashMap<>();

  Ghosts(Path folder, Consumer<String> notices) {
    this.folder = folder;
    this.notices = notices;
  }

  /** A lap under rules 1 stands in until there is one under the current rules. */
  Optional<VerifiedGhost> best(String fingerprint, Road road) {
    return best(fingerprint, road, Rules.CURRENT).or(() -> best(fingerprint, road, Rules.ONE));
  }

  private Optional<VerifiedGhost> best(String fingerprint, Road road, Rules rules) {
    return Stream.of(ownFile(fingerprint, road, rules), sharedFile(fingerprint, rules))
        .distinct()
        .flatMap(file -> read(file, road, isShared(file, fingerprint, rules)).stream())
        .min(Comparator.comparingDouble(lap -> lap.ghost.seconds));
  }

  private Optional<VerifiedGhost> read(Path file, Road road, boolean shared) {
    Store<Optional<GhostFile>> store = open(file, road, shared);
    keepIfTroubled(file, store);
    return store.get().flatMap(kept -> VerifiedGhost.of(kept.ghost(), road));
  }

  void offer(GhostFile lap, Road road) {
    Rules rules = lap.ghost().rules;
    Path file = ownFile(lap.road(), road, rules);
    Store<Optional<GhostFile>> store = open(file, road, isShared(file, lap.road(), rules));
    store.update(
        kept ->
            kept.filter(old -> old.ghost().seconds <= lap.ghost().seconds)
                .or(() -> Optional.of(lap)));
    keepIfTroubled(file, store);
  }

  /** Tries again to write the ghosts that failed. */
  void flush() {
    troubled.values().forEach(Store::flush);
  }

  /** Where a lap on this variant of a road is kept. Rules 1 keep to the name of release 1.0.0. */
  private Path ownFile(String fingerprint, Road road, Rules rules) {
    return rules == Rules.ONE
        ? sharedFile(fingerprint, rules)
        : folder.resolve(stem(fingerprint, rules) + "-" + Fingerprint.variantOf(road) + ".ghost");
  }

  /** Where releases up to 1.1.0 kept one lap for all the variants of a road. */
  private Path sharedFile(String fingerprint, Rules rules) {
    return folder.resolve(stem(fingerprint, rules) + ".ghost");
  }

  private boolean isShared(Path file, String fingerprint, Rules rules) {
    return file.equals(sharedFile(fingerprint, rules));
  }

  private static String stem(String fingerprint, Rules rules) {
    return fingerprint + (rules == Rules.ONE ? "" : "-rules" + rules.number);
  }

  private Store<Optional<GhostFile>> open(Path file, Road road, boolean shared) {
    Store<Optional<GhostFile>> store = troubled.get(file);
    return store != null
        ? store
        : new Store<>(
            file, new VerifyingFormat(road, shared), Optional.empty(), Runnable::run, notices);
  }

  private void keepIfTroubled(Path file, Store<Optional<GhostFile>> store) {
    if (store.hasHadTrouble()) {
      troubled.put(file, store);
    }
  }

  /**
   * Treats a ghost that does not replay as damaged, so that the store sets its file aside. A shared
   * file is left alone, since its lap may be valid on another variant of the road.
   */
  private static final class VerifyingFormat implements SaveFormat<Optional<GhostFile>> {
    private final GhostFormat format = new GhostFormat();
    private final Road road;
    private final boolean shared;

    VerifyingFormat(Road road, boolean shared) {
      this.road = road;
      this.shared = shared;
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
      if (!shared && VerifiedGhost.of(file.ghost(), road).isEmpty()) {
        throw top.error(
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
