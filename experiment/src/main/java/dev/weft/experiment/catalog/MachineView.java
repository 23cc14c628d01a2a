package dev.weft.experiment.catalog;

import java.util.List;

/** A machine preset, with every setting and the value that the preset gives it. */
public record MachineView(String id, String summary, List<SettingView> settings) {}
