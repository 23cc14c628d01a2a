package dev.weft.api.catalog;

import dev.weft.api.problems.Refusal;
import dev.weft.experiment.catalog.Catalogs;
import dev.weft.experiment.catalog.MachineView;
import dev.weft.experiment.catalog.MechanismView;
import dev.weft.experiment.catalog.MixView;
import dev.weft.experiment.catalog.PairsView;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "catalog", description = "What a spec can name")
class CatalogController {
  @GetMapping("/mechanisms")
  @Operation(summary = "List the mechanisms that a policy can use")
  List<MechanismView> listMechanisms() {
    return Catalogs.mechanisms();
  }

  @GetMapping("/mechanisms/{mechanism}/pairs")
  @Operation(summary = "Tell which mechanisms can share a core with one, and why others cannot")
  PairsView getPairs(@PathVariable String mechanism) {
    if (Catalogs.mechanisms().stream().noneMatch(each -> each.id().equals(mechanism))) {
      throw Refusal.notFound("mechanism", "/mechanisms");
    }
    return PairsView.of(mechanism);
  }

  @GetMapping("/machines")
  @Operation(summary = "List the machine presets, with their settings")
  List<MachineView> listMachines() {
    return Catalogs.machines();
  }

  @GetMapping("/mixes")
  @Operation(summary = "List the bundled mixes, with the groups that hold them")
  List<MixView> listMixes() {
    return Catalogs.mixes();
  }
}
