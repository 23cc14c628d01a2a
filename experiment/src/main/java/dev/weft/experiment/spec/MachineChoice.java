package dev.weft.experiment.spec;

import dev.weft.experiment.plugin.Plugins;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.machine.Machine;
import dev.weft.simcore.machine.Preset;
import java.util.ArrayList;
import java.util.List;

/** A preset and the changes that a spec makes to it. */
record MachineChoice(Preset preset, List<Change> changes) {
  static final MachineChoice DEFAULT = new MachineChoice(Preset.named(Preset.DEFAULT), List.of());

  static MachineChoice read(Node node, Faults faults) {
    if (!(node instanceof Node.Entries)) {
      return new MachineChoice(preset(node), List.of());
    }
    Fields fields = new Fields(node, faults, List.of("preset", "set"));
    Preset preset = fields.read("preset", MachineChoice::preset).orElse(DEFAULT.preset);
    List<Change> changes = new ArrayList<>();
    for (Change change : fields.read("set", set -> Change.readAll(set, faults)).orElse(List.of())) {
      if (change.knob().mechanism() == null) {
        changes.add(change);
      } else {
        faults.add(change.node(), "is a mechanism's parameter; set it in a policy or the sweep.");
      }
    }
    Change.refuseConflicts(changes, underIcount(preset.machine()), faults);
    return new MachineChoice(preset, changes);
  }

  static Configuration underIcount(Machine machine) {
    return new Configuration(machine, Plugins.installed().catalog().policy("icount"));
  }

  private static Preset preset(Node node) {
    return Preset.named(node.word("a preset's name, or {preset: NAME, set: {KEY: VALUE}}"));
  }
}
