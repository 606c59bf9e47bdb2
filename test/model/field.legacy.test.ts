import { field } from '../../src/index.js';
import { describeClasses } from './class-cases.js';

// The twin of this file for the other dialect declares the same classes.

class Person {
  @field({ label: 'Full name', description: 'As in your passport', required: true }) name = '';
  @field() get initial(): string {
    return this.name.charAt(0);
  }
  @field({ type: Date }) birthday?: Date;
  @field() luckyNumber = 7;
  secret = 'unseen';
}

class Employee extends Person {
  @field({ label: 'Name on badge' }) override name = '';
  @field() desk = '';
}

class Account {
  #code = 'AB';
  @field() get code(): string {
    return this.#code;
  }
  set code(code: string) {
    if (!code) throw new Error('A code is needed.');
    this.#code = code.toUpperCase();
  }
  @field() accessor limit = 10;
}

class Team {
  @field({ type: () => [Member] }) members: Member[] = [];
}

class Member {
  @field() nickname = '';
  @field({ type: () => Team }) team?: Team;
}

class Animal {
  @field() legs = 4;
}

class Dog extends Animal {
  @field() breed = '';
}

class Zoo {
  @field({ type: [Animal] }) animals: Animal[] = [];
}

class Vague {
  @field() tags = [];
}

const declarations = {
  'on a static member'() {
    class Counter {
      @field() static count = 0;
    }
    return Counter;
  },
  'without its parentheses'() {
    class Bare {
      @field name = '';
    }
    return Bare;
  },
};

describe('a class under experimentalDecorators', () => {
  describeClasses({ Person, Employee, Account, Team, Vague, Zoo, Dog, declarations });
});
