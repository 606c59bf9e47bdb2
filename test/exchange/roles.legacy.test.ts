import { source, target } from '../../src/index.js';
import { Compound, decoratorContract, Simple } from './decorators.js';

class Inputs {
  years = 5;
  @source(Simple) fillSimple(value) {
    value.n = this.years;
  }
  @source(Compound) async fillCompound(value) {
    value.m = this.years * 2;
  }
}

class Label {
  shown = [];
  @target(Simple, Compound) show(value) {
    this.shown.push(JSON.stringify(value));
  }
}

class LoudLabel extends Label {
  @target(Simple) show() {
    this.shown.push('!');
  }
}

function onStatic() {
  class Wrong {
    @source(Simple) static fill() {}
  }
  return Wrong;
}

decoratorContract('experimentalDecorators', { Inputs, Label, LoudLabel, onStatic });
