package dev.weft.simcore.testing;

import dev.weft.simcore.catalog.Catalog;
import dev.weft.simcore.catalog.Policy;
import dev.weft.simcore.machine.Machine;
import dev.weft.simcore.machine.MachineSettings;
import dev.weft.simcore.machine.Preset;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.setting.Setting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Seeded machines and policies from all over the settings' ranges, most of them cramped somewhere.
 */
public final class RandomMachines {
  private static final int PATIENCE = 200;

  private RandomMachines() {}

  public static Bench draw(Random random, int threads) {
    Machine machine = Preset.all().get(random.nextInt(Preset.all().size())).machine();
    for (Setting setting : MachineSettings.all()) {
      if (random.nextInt(3) == 0) {
        Machine changed = machine.with(setting.key(), value(random, setting));
        machine =
            changed.problems(threads).size() <= machine.problems(threads).size()
                ? changed
                : machine;
      }
    }
    if (!machine.problems(threads).isEmpty()) {
      return draw(random, threads);
    }
    Bench bench = new Bench(machine, policy(random));
    for (int attempt = 0; !bench.configuration().problems(threads).isEmpty(); attempt++) {
      if (attempt == PATIENCE) {
        return draw(random, threads);
      }
      bench = new Bench(machine, policy(random));
    }
    return bench;
  }

  /** A mechanism with few registers, on a core that squashes for every reason that it can. */
  public static Bench tight(Random random, String id, int threads) {
    for (int attempt = 0; attempt < PATIENCE; attempt++) {
      String gate =
          List.of("flush", "flush", "mlp-aware", "flush-plus-plus").get(random.nextInt(4));
      String limit = List.of("", "", "+arpa", "+dcra", "+reg-cap").get(random.nextInt(5));
      Bench bench =
          Bench.of(
                  "branch.entries=16 btb.entries=4 lsq.ordering=store-sets storeSets.clearPeriod=100")
              .with("rob.entries=64 iq.entries=32 l1d.size=1KiB l2.size=8KiB memory.latency=40")
              .with("registers.eachRename=" + ((1 << random.nextInt(6)) + attempt / 16 * 33))
              .with("registers.readStages=" + random.nextInt(4))
              .under(gate + limit + partner(random, id) + "+" + id);
      Policy policy = bench.policy();
      for (Setting parameter : Catalog.standard().mechanism(id).parameters()) {
        policy =
            random.nextBoolean()
                ? policy.with(id, parameter.key(), value(random, parameter))
                : policy;
      }
      bench = new Bench(bench.machine(), policy);
      if (bench.configuration().problems(threads).isEmpty()) {
        return bench;
      }
    }
    throw new AssertionError(id + " fits no tight machine");
  }

  /** Half the time, a mechanism for another slot of the back end. */
  private static String partner(Random random, String id) {
    Slot slot = Catalog.standard().mechanism(id).slot();
    List<String> others =
        Catalog.standard().mechanisms().stream()
            .filter(other -> !other.slot().isForSharing() && other.slot() != slot)
            .map(Mechanism::id)
            .toList();
    return random.nextBoolean() ? "+" + others.get(random.nextInt(others.size())) : "";
  }

  private static Policy policy(Random random) {
    List<Mechanism> shuffled = new ArrayList<>(Catalog.standard().mechanisms());
    Collections.shuffle(shuffled, random);
    Map<Slot, Mechanism> bySlot = new EnumMap<>(Slot.class);
    shuffled
        .subList(0, 1 + random.nextInt(5))
        .forEach(mechanism -> bySlot.put(mechanism.slot(), mechanism));
    Policy policy = Policy.of(List.copyOf(bySlot.values()));
    for (Mechanism mechanism : bySlot.values()) {
      for (Setting parameter : mechanism.parameters()) {
        policy = policy.with(mechanism.id(), parameter.key(), value(random, parameter));
      }
    }
    return policy;
  }

  /** Numbers are spread evenly in magnitude, from the least allowed to four times the default. */
  private static String value(Random random, Setting setting) {
    if (setting.type() == Setting.Type.FLAG) {
      return String.valueOf(random.nextBoolean());
    }
    if (setting.type() == Setting.Type.CHOICE) {
      return setting.choices().get(random.nextInt(setting.choices().size()));
    }
    long top = Math.min(setting.max(), Math.max(64, 4 * (Long) setting.defaultValue()));
    long value =
        setting.min() - 1 + (long) StrictMath.pow(top - setting.min() + 2, random.nextDouble());
    boolean rounded = setting.powerOfTwo() || setting.type() == Setting.Type.BYTES;
    return String.valueOf(rounded ? Long.highestOneBit(value) : value);
  }
}
