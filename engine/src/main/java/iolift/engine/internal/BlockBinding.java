package iolift.engine.internal;

import iolift.databank.Dimension;
import iolift.engine.Binding;
import iolift.engine.Equation;
import iolift.engine.Result;
import iolift.engine.Value;
import iolift.fixes.internal.expression.Environment;
import java.nio.file.Path;
import java.util.function.Function;

/** One block's view of a workspace. The project's own modules may also ask it for the model. */
public final class BlockBinding implements Binding {
  private final Workspace workspace;
  private final Step step;

  BlockBinding(Workspace workspace, Step step) {
    this.workspace = workspace;
    this.step = step;
  }

  @Override
  public Value reads(String variable) {
    Value value = data(variable);
    workspace.noteReader(variable, step.block);
    return value;
  }

  @Override
  public Result writes(String variable) {
    Writer writer = workspace.addWriter(variable, step.block);
    step.touched.add(writer.slot);
    step.writers.add(writer);
    return writer;
  }

  @Override
  public Value data(String variable) {
    Slot slot = workspace.slot(variable);
    step.touched.add(slot);
    return new Reader(slot, workspace);
  }

  @Override
  public boolean has(String variable) {
    return model().shapes().containsKey(variable);
  }

  @Override
  public Dimension dimension(String name) {
    return model().databank().dimension(name);
  }

  @Override
  public int year() {
    return workspace.year();
  }

  @Override
  public int lastDataYear() {
    return workspace.lastDataYear();
  }

  @Override
  public <T> T file(String relativePath, Class<T> type, Function<Path, T> reader) {
    return model().file(relativePath, type, reader);
  }

  public Model model() {
    return workspace.model();
  }

  public Environment environment() {
    return workspace;
  }

  /** The same equation, solved only once a year if all that it reads is steady within the year. */
  public Equation resting(Equation equation) {
    return workspace.dependence.resting(equation);
  }
}
