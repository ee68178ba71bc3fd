const UNREACHED = 0x3fffffff;
const NO_ARC = -1;

/**
 * A maximum closure: each project earns a profit and needs some resources, and a resource is paid for once, however
 * many projects need it. Profit flows to the resources, by push-relabel with global relabelling only. The projects from
 * which no more can flow are the ones to take.
 */
export class Closure {
  /** Arcs looked at since `clear`. */
  work = 0;
  projectCount = 0;
  resourceCount = 0;
  arcCount = 0;
  // By project. Its level counts the projects on the shortest way to a resource that is not paid in full.
  private readonly excess: Float64Array;
  private readonly firstArc: Int32Array;
  private readonly projectLevel: Int32Array;
  private readonly projectQueue: Int32Array;
  // By resource. The arcs into it form a list, from `lastArc` along `earlierArc`.
  private readonly unpaid: Float64Array;
  private readonly lastArc: Int32Array;
  private readonly currentArc: Int32Array;
  private readonly resourceLevel: Int32Array;
  private readonly resourceQueue: Int32Array;
  // By arc, from a project to a resource that it needs.
  private readonly flow: Float64Array;
  private readonly projectOf: Int32Array;
  private readonly resourceOf: Int32Array;
  private readonly earlierArc: Int32Array;

  /** There is room for `mostItems` projects, and as many resources. */
  constructor(mostItems: number, mostArcs: number) {
    this.excess = new Float64Array(mostItems);
    this.firstArc = new Int32Array(mostItems + 1);
    this.projectLevel = new Int32Array(mostItems);
    this.projectQueue = new Int32Array(mostItems);
    this.unpaid = new Float64Array(mostItems);
    this.lastArc = new Int32Array(mostItems);
    this.currentArc = new Int32Array(mostItems);
    this.resourceLevel = new Int32Array(mostItems);
    this.resourceQueue = new Int32Array(mostItems);
    this.flow = new Float64Array(mostArcs);
    this.projectOf = new Int32Array(mostArcs);
    this.resourceOf = new Int32Array(mostArcs);
    this.earlierArc = new Int32Array(mostArcs);
  }

  clear(): void {
    this.work = this.projectCount = this.resourceCount = this.arcCount = 0;
  }

  addResource(cost: number): number {
    this.unpaid[this.resourceCount] = cost;
    this.lastArc[this.resourceCount] = NO_ARC;
    return this.resourceCount++;
  }

  addProject(profit: number): number {
    this.excess[this.projectCount] = profit;
    this.firstArc[this.projectCount + 1] = this.arcCount;
    return this.projectCount++;
  }

  /** The project last added needs this resource. */
  addNeed(resource: number): void {
    const arc = this.arcCount++;
    this.flow[arc] = 0;
    this.projectOf[arc] = this.projectCount - 1;
    this.resourceOf[arc] = resource;
    this.earlierArc[arc] = this.lastArc[resource];
    this.lastArc[resource] = arc;
    this.firstArc[this.projectCount] = this.arcCount;
  }

  /** Returns whether it has finished within so many passes over the arcs. */
  solve(mostPasses: number): boolean {
    const { excess, projectQueue } = this;
    for (let pass = 0; pass < mostPasses; pass++) {
      let isMaximum = true;
      for (let place = this.relabel() - 1; place >= 0; place--) {
        if (excess[projectQueue[place]] <= 0) continue;
        this.discharge(projectQueue[place]);
        isMaximum = false;
      }
      if (isMaximum) return true;
    }
    return false;
  }

  /** A project with a profit below 0 is never taken. */
  isTaken(project: number): boolean {
    return this.projectLevel[project] === UNREACHED && this.excess[project] >= 0;
  }

  /** A resource that costs nothing, or less, is always bought. */
  isBought(resource: number): boolean {
    return this.resourceLevel[resource] === UNREACHED;
  }

  /** Returns the number of projects reached, which are queued by rising level. */
  private relabel(): number {
    const { unpaid, flow, firstArc, lastArc, currentArc, earlierArc, projectOf, resourceOf } = this;
    const { projectLevel, resourceLevel, projectQueue, resourceQueue, resourceCount } = this;
    let queuedResources = 0;
    let queuedProjects = 0;
    projectLevel.fill(UNREACHED, 0, this.projectCount);
    for (let resource = 0; resource < resourceCount; resource++) {
      currentArc[resource] = lastArc[resource];
      resourceLevel[resource] = unpaid[resource] > 0 ? 0 : UNREACHED;
      if (unpaid[resource] > 0) resourceQueue[queuedResources++] = resource;
    }
    for (let head = 0; head < queuedResources; head++) {
      const level = resourceLevel[resourceQueue[head]];
      for (let arcIn = lastArc[resourceQueue[head]]; arcIn !== NO_ARC; arcIn = earlierArc[arcIn]) {
        const project = projectOf[arcIn];
        if (projectLevel[project] !== UNREACHED) continue;
        projectLevel[project] = level;
        projectQueue[queuedProjects++] = project;
        for (let arc = firstArc[project], end = firstArc[project + 1]; arc < end; arc++) {
          if (flow[arc] <= 0 || resourceLevel[resourceOf[arc]] !== UNREACHED) continue;
          resourceLevel[resourceOf[arc]] = level + 1;
          resourceQueue[queuedResources++] = resourceOf[arc];
        }
      }
    }
    this.work += resourceCount + this.arcCount;
    return queuedProjects;
  }

  /** Pays for resources, or pays in place of a project one level down, which then has the excess. */
  private discharge(project: number): void {
    const { excess, unpaid, flow, firstArc, currentArc, earlierArc, projectOf, projectLevel, resourceLevel } = this;
    const level = projectLevel[project];
    let left = excess[project];
    for (let arc = firstArc[project], end = firstArc[project + 1]; arc < end && left > 0; arc++) {
      const resource = this.resourceOf[arc];
      if (resourceLevel[resource] !== level) continue;
      if (level === 0) {
        const amount = Math.min(left, unpaid[resource]);
        unpaid[resource] -= amount;
        flow[arc] += amount;
        left -= amount;
        continue;
      }
      while (left > 0 && currentArc[resource] !== NO_ARC) {
        const otherArc = currentArc[resource];
        if (projectLevel[projectOf[otherArc]] === level - 1) {
          const amount = Math.min(left, flow[otherArc]);
          flow[otherArc] -= amount;
          excess[projectOf[otherArc]] += amount;
          flow[arc] += amount;
          left -= amount;
        }
        if (left > 0) currentArc[resource] = earlierArc[otherArc];
      }
    }
    excess[project] = left;
    this.work += 4 + firstArc[project + 1] - firstArc[project];
  }
}
