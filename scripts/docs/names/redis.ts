export declare const ca: Buffer
