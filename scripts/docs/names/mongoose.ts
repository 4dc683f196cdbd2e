import type { Model, Schema, Types } from 'mongoose'

export { default as mongoose } from 'mongoose'

interface Fields {
  name: string
  price: number
  active: boolean
  brand: Types.ObjectId
}

export declare const schema: Schema
export declare const Product: Model<Fields>
