import type { GraphicsContext, Rect } from '../../kiva/index.js';
import { booleanTrait, nullable, numberTrait, type TraitChange } from '../../traits/index.js';
import type { EventOfSuffix, EventSuffix } from '../events/handlers.js';
import type { RenderMode } from '../scene/layers.js';
import { BaseTool } from './base-tool.js';
import type { Component } from './component.js';

/** The components whose lists hold each overlay. */
export const overlayHosts = new WeakMap<AbstractOverlay, Set<Component>>();

/**
 * A tool that also draws. Put it in a component's `overlays` or `underlays`. It repaints by itself when
 * one of its traits changes.
 */
export class AbstractOverlay extends BaseTool.with({
  /** A hidden overlay is not drawn and gets no events. */
  visible: booleanTrait(true),
  /** With `false`, it is on the screen but not in an export. */
  exportable: booleanTrait(true),
  /**
   * How far outside the component's outer box it may draw. With `null` it may draw anywhere, and so the
   * whole window repaints when it or the component changes.
   */
  inkMargin: nullable(numberTrait(0, { minimum: 0 })),
}) {
  /** Draws over or under `component`, in the frame that the component draws in. */
  overlay(component: Component, gc: GraphicsContext, viewBounds: Rect | null, mode: RenderMode): void;
  overlay(): void {
    // For subclasses.
  }

  /** Called after each layout of the component. */
  doLayout(): void {
    // For subclasses.
  }

  /** Has the overlay repainted. Call it when its looks depend on something that is not one of its traits. */
  requestRedraw(): void {
    for (const host of overlayHosts.get(this) ?? []) host.invalidateDraw();
  }

  override dispatch<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): void {
    if (this.visible) super.dispatch(event, suffix);
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    this.requestRedraw();
  }
}
