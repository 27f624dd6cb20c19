import 'reflect-metadata';
import type { IncomingMessage, ServerResponse } from 'node:http';
import {
  Body,
  Controller,
  ForbiddenException,
  Get,
  Header,
  HttpCode,
  Module,
  Param,
  Post,
  Query,
  Redirect,
  Res,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { OncaModule, RenderView } from '@onca/nest';
import { htmx, root } from '#files';
import { order, port, shelf, teaPage } from '#site/data.js';
import * as filters from '#site/filters.js';
import { options } from '#site/options.js';
import { visitOf, type Visitor } from '#site/visitor.js';

type Response = ServerResponse & { locals: Visitor };

@Controller()
class ShopController {
  @Get()
  @RenderView('index')
  index(@Res({ passthrough: true }) { locals }: Response, @Query('q') query?: string) {
    return shelf('NestJS', query, locals.t);
  }

  @Get('search')
  @RenderView('index#cards')
  search(@Res({ passthrough: true }) { locals }: Response, @Query('q') query?: string) {
    return shelf('NestJS', query, locals.t);
  }

  @Get('htmx.js')
  @Header('Content-Type', 'text/javascript')
  script(): string {
    return htmx;
  }

  @Get('teas/:slug')
  @RenderView('tea')
  tea(@Param('slug') slug: string, @Res({ passthrough: true }) response: Response, @Query('ordered') ordered?: string) {
    const data = teaPage('NestJS', slug, ordered !== undefined);
    if (!data.tea) response.statusCode = 404;
    return data;
  }

  @Post('orders')
  @Redirect('/', 303)
  order(@Body() form: object | undefined, @Res({ passthrough: true }) { locals }: Response) {
    const url = order(form, locals);
    if (!url) throw new ForbiddenException();
    return { url };
  }

  @Get('*rest')
  @HttpCode(404)
  @RenderView('tea')
  notFound() {
    return teaPage('NestJS');
  }
}

@Module({
  imports: [OncaModule.forRoot({ ...options, root, imports: filters, stream: true })],
  controllers: [ShopController],
})
class AppModule {}

const app = await NestFactory.create<NestExpressApplication>(AppModule, { logger: ['error'] });
app.setViewEngine('art');
app.use((request: IncomingMessage, response: Response, next: () => void) => {
  response.locals = visitOf(request, response);
  next();
});
await app.listen(port, '127.0.0.1');
console.log(await app.getUrl());
