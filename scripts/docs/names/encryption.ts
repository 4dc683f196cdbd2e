export declare const currentKey: string
export declare const previousKey: string
export declare const namesKey: string
