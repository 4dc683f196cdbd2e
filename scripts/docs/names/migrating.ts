export declare const connection: { host: string; port: number }
