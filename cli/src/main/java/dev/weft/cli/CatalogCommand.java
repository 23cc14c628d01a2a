package dev.weft.cli;

import dev.weft.experiment.catalog.Catalogs;
import dev.weft.experiment.catalog.MachineView;
import dev.weft.experiment.catalog.MechanismView;
import dev.weft.experiment.catalog.MixView;
import dev.weft.experiment.catalog.PairsView;
import dev.weft.experiment.catalog.RegisteredPrograms;
import dev.weft.experiment.catalog.SettingView;
import dev.weft.experiment.catalog.WorkloadView;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.TextTable;
import dev.weft.simcore.setting.Quantities;
import dev.weft.simcore.setting.Suggestions;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The commands that list what a spec can name: everything in brief, or one entry in full. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class CatalogCommand<T> implements Callable<Integer> {
  enum Format {
    TABLE,
    JSON
  }

  @Spec CommandSpec command;

  @Parameters(arity = "0..1", paramLabel = "ID", description = "Show only this one, in full.")
  @Nullable String id;

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default) or json.")
  Format format = Format.TABLE;

  abstract List<T> entries() throws IOException;

  abstract String idOf(T entry);

  abstract TextTable overview(List<T> entries);

  abstract String details(T entry);

  List<T> named(String name) throws IOException {
    List<T> all = entries();
    List<String> ids = all.stream().map(this::idOf).toList();
    return List.of(all.get(ids.indexOf(Suggestions.require("id", name, ids))));
  }

  @Override
  public Integer call() throws IOException {
    List<T> shown = id == null ? entries() : named(id);
    PrintWriter out = command.commandLine().getOut();
    if (format == Format.JSON) {
      out.print(Json.pretty(shown));
    } else {
      out.print(overview(shown) + (shown.size() > 1 ? "" : "\n" + details(shown.get(0))));
    }
    return ExitCode.OK;
  }

  private static String settings(List<SettingView> settings) {
    TextTable table = new TextTable("key", "value", "range", "meaning");
    for (SettingView setting : settings) {
      table.add(setting.key(), value(setting), setting.range(), setting.summary());
    }
    return settings.isEmpty() ? "It has no parameters.\n" : table.toString();
  }

  private static String value(SettingView setting) {
    Object value = setting.defaultValue();
    return setting.type().equals("bytes") && value instanceof Long bytes
        ? Quantities.formatBytes(bytes)
        : Objects.toString(value, "-");
  }

  @Command(name = "mechanisms", description = "List the mechanisms that a policy can use.")
  static final class Mechanisms extends CatalogCommand<MechanismView> {
    @Override
    List<MechanismView> entries() {
      return Catalogs.mechanisms();
    }

    @Override
    String idOf(MechanismView mechanism) {
      return mechanism.id();
    }

    @Override
    TextTable overview(List<MechanismView> mechanisms) {
      TextTable table = new TextTable("id", "slot", "summary");
      mechanisms.forEach(each -> table.add(each.id(), each.slot(), each.summary()));
      return table;
    }

    @Override
    String details(MechanismView mechanism) {
      return settings(mechanism.parameters()) + PairsText.of(PairsView.of(mechanism.id()));
    }
  }

  @Command(name = "machines", description = "List the machine presets and their settings.")
  static final class Machines extends CatalogCommand<MachineView> {
    @Override
    List<MachineView> entries() {
      return Catalogs.machines();
    }

    @Override
    String idOf(MachineView machine) {
      return machine.id();
    }

    @Override
    TextTable overview(List<MachineView> machines) {
      TextTable table = new TextTable("id", "summary");
      machines.forEach(each -> table.add(each.id(), each.summary()));
      return table;
    }

    @Override
    String details(MachineView machine) {
      return settings(machine.settings());
    }
  }

  @Command(name = "workloads", description = "List the bundled and the registered programs.")
  static final class Workloads extends CatalogCommand<WorkloadView> {
    @Override
    List<WorkloadView> entries() throws IOException {
      List<WorkloadView> registered = RegisteredPrograms.of(System.getenv()).views();
      return Stream.concat(Catalogs.workloads().stream(), registered.stream()).toList();
    }

    @Override
    String idOf(WorkloadView workload) {
      return workload.id();
    }

    @Override
    TextTable overview(List<WorkloadView> workloads) {
      TextTable table = new TextTable("id", "class", "summary");
      workloads.forEach(each -> table.add(each.id(), each.workloadClass(), each.summary()));
      return table;
    }

    @Override
    String details(WorkloadView workload) {
      return "program: sha256:"
          + workload.program()
          + "\nargs: "
          + Json.write(workload.args())
          + "\n";
    }
  }

  @Command(name = "mixes", description = "List the bundled mixes, or those of one group.")
  static final class Mixes extends CatalogCommand<MixView> {
    @Override
    List<MixView> entries() {
      return Catalogs.mixes();
    }

    @Override
    List<MixView> named(String name) {
      return Catalogs.mixes(name);
    }

    @Override
    String idOf(MixView mix) {
      return mix.id();
    }

    @Override
    TextTable overview(List<MixView> mixes) {
      TextTable table = new TextTable("id", "groups", "threads");
      for (MixView mix : mixes) {
        table.add(mix.id(), String.join(" ", mix.groups()), String.join(" ", mix.threads()));
      }
      return table;
    }

    @Override
    String details(MixView mix) {
      List<WorkloadView> programs =
          Catalogs.workloads().stream().filter(each -> mix.threads().contains(each.id())).toList();
      return new Workloads().overview(programs).toString();
    }
  }
}
