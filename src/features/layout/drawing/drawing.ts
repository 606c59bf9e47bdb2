import { remember } from '../../../model/values/remember.js';
import type { Field } from '../../../state/field.js';
import { addButton } from '../../../widgets/built-in/group.js';
import { isShown } from '../../../widgets/view-hooks.js';
import type { Show, TemplateWidget } from '../../../widgets/widget.js';
import type { Placement } from '../placing/placement.js';
import type { Block } from '../reading/read-layout.js';
import { issueSpots } from './panel-issues.js';
import type { Panels } from './panels.js';
import { Section } from './section.js';
import { Steps } from './steps.js';
import { Summary } from './summary.js';
import { Table } from './table.js';
import { Tabs } from './tabs.js';

/** The elements of one group's layout. They last as long as it does, so an open tab and the focus stay. */
export class Drawing {
  readonly #sections = new Map<Block, Section>();
  readonly #panels = new Map<Block, Panels>();
  readonly #tables = new Map<Block, Table>();
  readonly #summaries = new Map<Block, Summary>();
  /** The views of objects that are there only for their own issues. */
  readonly #bare = new Map<Field, HTMLElement>();

  readonly #group: TemplateWidget = {
    group: 'group',
    render: (field, show) => [this.#drawMembers(field, show), addButton(field)],
  };

  constructor(readonly placement: Placement) {}

  /** The widget of the group itself, of a list that is a table, or of an object whose members are partly elsewhere. */
  widgetFor(field: Field): TemplateWidget | undefined {
    const { root, named, split } = this.placement;
    if (split.has(field)) return this.#group;
    if (!field.isGroup) return undefined;
    if (field === root) return this.#group;
    const block = named.get(field);
    return field.kind === 'array' && block?.kind === 'table' ? this.#tableOf(block) : undefined;
  }

  /** Shows where the issues are. True if the summary, which is wanted or not, lists any. */
  mark(summarise: boolean): boolean {
    for (const [field, element] of this.#bare)
      element.toggleAttribute('hidden', !field.issues.length);
    if (!this.#panels.size && !this.#summaries.size) return false;
    const spots = issueSpots(this.placement.root.session).filter(({ touched }) => touched);
    for (const panels of this.#panels.values()) panels.update(spots);
    for (const summary of this.#summaries.values()) summary.update(summarise ? spots : []);
    return summarise && spots.length > 0;
  }

  rewind(): void {
    for (const panels of this.#panels.values()) if (panels instanceof Steps) panels.rewind();
  }

  #tableOf(block: Block): Table {
    return remember(this.#tables, block, () => new Table(block.order, block.widths));
  }

  #drawMembers(group: Field, show: Show): unknown {
    const { placement } = this;
    if (group !== placement.root) return show(placement.restOf(group));
    for (const element of this.#bare.values()) element.hidden = false;
    this.#bare.clear();
    return this.#draw(placement.top, show);
  }

  /** A node gives no element while it has nothing to show. */
  #draw(block: Block, show: Show, isTab = false): HTMLElement[] {
    const { placement } = this;
    const { root } = placement;
    const { kind, children } = block;
    if (placement.hidden.has(block)) return [];
    if (block.path !== undefined) return this.#drawField(block, show);
    if (kind === 'summary')
      return [remember(this.#summaries, block, () => new Summary(root)).element];
    if (kind === 'rest')
      return placement.named.has(root) ? [] : placement.restOf(root).filter(isShown).map(show);

    let content = children.map((child) => this.#draw(child, show, kind === 'tabs'));
    if (kind === 'tabs' || kind === 'steps') {
      const panels = remember(
        this.#panels,
        block,
        () => new (kind === 'tabs' ? Tabs : Steps)(root),
      );
      const shown = children.filter((_, index) => content[index]!.length);
      panels.arrange(shown.map((child) => this.#sections.get(child)!));
      content = shown.length ? [[panels.element]] : [];
    }
    const section = remember(this.#sections, block, () => new Section(root, block, isTab));
    section.arrange(content);
    const isText = block.description && children.every((child) => child.kind === 'rest');
    return content.flat().length || isText ? [section.element] : [];
  }

  #drawField(block: Block, show: Show): HTMLElement[] {
    const { placement } = this;
    const field = placement.fieldOf(block);
    if (!field || !isShown(field) || field.suspended) return [];
    if (field === placement.root) return [this.#tableOf(block).draw(field, show)];
    // An object with no place of its own shows its issues after its last member.
    const fields = [field];
    for (let outer = field.parent!; outer !== placement.root; outer = outer.parent!) {
      if (!isShown(outer)) return [];
      const endsHere = placement.split.get(outer) === field && !placement.named.has(outer);
      if (endsHere && placement.isBare(outer)) fields.push(outer);
    }
    for (const each of fields) if (placement.isBare(each)) this.#bare.set(each, show(each));
    return fields.map(show);
  }
}
