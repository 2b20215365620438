import { ReactiveElement, type PropertyDeclarations } from '@lit/reactive-element';
import type { EnableWindow } from '../../enable/index.js';
import type { Point } from '../../kiva/index.js';

/** The properties of a canvas that are settings of its window. */
export abstract class WindowSettingsElement extends ReactiveElement {
  /** @internal */
  static override properties: PropertyDeclarations = {
    selectionMode: { attribute: 'selection-mode' },
    zoomable: { type: Boolean, reflect: true },
    zoom: {},
    minimumZoom: { attribute: 'minimum-zoom' },
    maximumZoom: { attribute: 'maximum-zoom' },
    viewPosition: { attribute: 'view-position' },
    yAxis: { attribute: 'y-axis' },
    gridSize: { attribute: 'grid-size' },
    editable: { type: Boolean, reflect: true },
  };

  /** @internal */
  protected abstract sceneWindow(): EnableWindow;

  /** Shows a value that is refused as an error. @internal */
  protected abstract assignToWindow(name: string, value: unknown): void;

  /** How many components a person can select. */
  get selectionMode(): 'extended' | 'single' | 'none' {
    return this.sceneWindow().selectionMode;
  }

  set selectionMode(mode: 'extended' | 'single' | 'none') {
    this.assignToWindow('selectionMode', (mode as string) === '' ? null : mode);
  }

  /** Whether a person can zoom and pan. */
  get zoomable(): boolean {
    return this.sceneWindow().zoomable;
  }

  set zoomable(isZoomable: boolean) {
    this.assignToWindow('zoomable', isZoomable);
  }

  /** CSS pixels to a unit of the scene. */
  get zoom(): number {
    return this.sceneWindow().zoom;
  }

  set zoom(zoom: number) {
    // For an undefined binding, Vue gives 0 to a number and '' to a text.
    this.assignToWindow('zoom', zoom === 0 ? null : zoom);
  }

  /** The least zoom that gestures, `zoomBy` and `zoomToFit` reach. */
  get minimumZoom(): number {
    return this.sceneWindow().minimumZoom;
  }

  set minimumZoom(zoom: number) {
    this.assignToWindow('minimumZoom', zoom === 0 ? null : zoom);
  }

  /** The greatest zoom that they reach. */
  get maximumZoom(): number {
    return this.sceneWindow().maximumZoom;
  }

  set maximumZoom(zoom: number) {
    this.assignToWindow('maximumZoom', zoom === 0 ? null : zoom);
  }

  /**
   * Which way y grows. With `down` the origin is at the top left. Until it is set, a scene keeps its own axis, which
   * is `up` unless it was saved or shown otherwise.
   */
  get yAxis(): 'up' | 'down' {
    return this.sceneWindow().isYDown ? 'down' : 'up';
  }

  set yAxis(axis: 'up' | 'down' | null | undefined) {
    this.assignToWindow('yAxis', (axis as string) === '' ? null : axis);
  }

  /** The point of the scene that is at the bottom left, or with y down at the top left. */
  get viewPosition(): Point {
    return this.sceneWindow().viewPosition;
  }

  set viewPosition(position: Point) {
    this.assignToWindow('viewPosition', position);
  }

  /** The grid that moving and resizing snap to, or 0 for none. */
  get gridSize(): number {
    return this.sceneWindow().gridSize;
  }

  set gridSize(size: number) {
    this.assignToWindow('gridSize', size);
  }

  /** Whether a person can edit text, delete, cut, copy, paste, duplicate and group, and whether drags snap to guides. */
  get editable(): boolean {
    return this.sceneWindow().editable;
  }
  set editable(isEditable: boolean) {
    this.assignToWindow('editable', isEditable);
  }
}
