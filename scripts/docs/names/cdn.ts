export declare const serviceId: string
export declare const zoneId: string
export declare const distributionId: string
export declare const token: string
export declare const signal: AbortSignal
export declare function handler(request: Request): Promise<Response>
